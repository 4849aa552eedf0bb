exam:
  untitled: Ujian
  variant: Varian {number}
  solutions: Penyelesaian
  key: Kunci jawaban
  name_line: 'Nama:'
  id_line: 'NIM:'
  date_line: 'Tanggal:'
  student: '**Nama:** {name}'
  student_with_id: '**Nama:** {name} (NIM {id})'
  answer_all: Kerjakan semua soal beserta langkah penyelesaiannya.
  answer_all_for: Kerjakan semua soal beserta langkah penyelesaiannya. Jumlah nilai {problems} soal ini adalah {points}.
  problem: Soal {number}
  titled: Soal {number}. {title}
  worth: '{problem} ({points})'
  points: '{points} poin'
  solved_by: Diselesaikan dengan {method}.
  task: '**Gunakan {method}** untuk menghitung besaran berikut beserta tandanya.'
  redundants: Ambil {redundants} sebagai gaya kelebihan.
  in_symbols: Jawaban yang bergantung pada {symbols} dinyatakan dalam simbol tersebut.
  quantity: Besaran
  positive: Positif
  answer: Jawaban
  just_before: '{what}, tepat di sisi {start}'
  positive_N: bila tarik
  positive_V: bila memutar batang searah jarum jam
  along: dari {start} ke arah {end}
  across: tegak lurus batang, ke kiri bila dilihat dari {start} ke {end}
  tension_up: bila serat bawah tertarik
  tension_down: bila serat atas tertarik
  tension_left: bila serat kanan tertarik
  tension_right: bila serat kiri tertarik
  tension_beside: bila serat kanan tertarik, dilihat dari {start} ke {end}
  key_note: Tanda jawaban sesuai dengan yang diminta pada lembar soal. Setiap jawaban cocok dengan hitungan numerik
    metode kekakuan. Nilai eksak ada di key.csv.
  legend: '**{letter}** adalah {what}, positif {way}.'
  turned: Di key.csv dan Moodle, arah berlawanan jarum jam positif, sehingga tanda {letters} di sana terbalik.
  variant_column: Varian
  name_column: Nama
  question_name: '{problem}, varian {number}'
  type_decimals: Ketik setiap bilangan dalam bentuk desimal, tanpa satuan.
  type_coefficients: Bila kotak jawaban diikuti simbol, ketik koefisien pengalinya saja.
  evaluated: '{what}, dihitung untuk {values}'
  gap: '{letter} {what} (positif {way}): {slots}'
