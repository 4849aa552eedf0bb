marking:
  subtitle: Pemeriksaan hitungan dengan {method}
  verdicts: Hasil pemeriksaan
  all_correct:
    one: Jawaban benar.
    other: Semua {count} jawaban benar.
  first_is: '**Kesalahan pertama ada pada** {name}.'
  some_correct: 'Jawaban benar: {count} dari {total}.'
  some_follow: Sebanyak {count} jawaban lain benar menurut angka Anda sebelumnya.
  unanswered: 'Tidak diisi: {count}.'
  quantity: Besaran
  yours: Jawaban Anda
  right: Nilai benar
  from_own: Dari angka Anda
  verdict: Penilaian
  is_correct: benar
  is_rounded: benar, dengan pembulatan Anda
  is_follow_through: salah bawaan
  is_sign: salah tanda
  is_wrong: salah
  tolerance: Toleransinya {percent}%.
  signs: Momen ujung, reaksi momen, dan putaran sudut positif jika {turn}.
  full_equations: Ujung sendi dihitung dengan persamaan lengkap.
  redundant: '{name} adalah {what}.'
  first_error: Kesalahan pertama
  meaning: '{name} adalah {meaning}.'
  you_have: Jawaban Anda untuk {name} adalah {value}.
  right_step: 'Langkah yang benar:'
  look_again: Hitung ulang langkah ini, beserta langkah sebelumnya yang tidak Anda cantumkan.
  cause: '**Kemungkinan penyebab.** {cause}'
  opposite_convention: Semua momen dan putaran sudut Anda berlawanan tanda, jadi perjanjian tanda Anda terbalik seluruhnya.
  opposite_sign: Besarnya benar, tetapi tandanya terbalik.
  eight_for_twelve: Angka Anda muncul jika $wL^2/8$ dipakai untuk momen primer $wL^2/12$.
  four_for_eight: Angka Anda muncul jika $PL/4$ dipakai untuk momen primer $PL/8$.
  triangle_turned: Angka Anda muncul jika $wL^2/20$ dan $wL^2/30$ tertukar; yang lebih besar berada di ujung yang
    bebannya lebih besar.
  a_and_b_swapped: Angka Anda muncul jika jarak $a$ dan $b$ tertukar.
  sway_left_out: Angka Anda muncul jika pergoyangan diabaikan.
  rigidity_ignored: Angka Anda muncul jika {rigidity} relatif batang {members} diabaikan.
  rigidity_left_out: Nilai Anda belum dibagi dengan kekakuan, {rigidity}.
  factor: 'Angka Anda meleset dengan faktor {factor}: periksa satuan dan letak koma.'
  term_left_out: Angka Anda muncul jika suku {term} terlewat.
  term_sign: Angka Anda muncul jika tanda suku {term} terbalik.
  equilibrium: Keseimbangan
  joint: Titik buhul {node}
  whole: Seluruh struktur
  sum_x: gaya horizontal
  sum_y: gaya vertikal
  sum_rz: momen
  unbalanced: '{place}: dengan {names} Anda, {sum} tidak seimbang.'
  unbalanced_by: '{place}: dengan {names} Anda, {sum} tidak seimbang, dengan selisih {amount}.'
  blank_for: Jawaban dengan {method}, menurut urutan pengerjaannya.
  blank_how: 'Tulis tiap nilai setelah titik dua, dengan spasi sebelum #. Kosongkan yang tidak Anda hitung.'
  blank_symbols: Nilai boleh berupa rumus dalam {symbols}.
  signed: '{what}, {sign}'
  positive_ux: ke kanan
  positive_uy: ke atas
  positive_rz: berlawanan arah jarum jam
  positive_fx: ke kanan
  positive_fy: ke atas
  positive_mz: berlawanan arah jarum jam
  positive_end_fx: searah sumbu x lokal
  positive_end_fy: searah sumbu y lokal
  positive_end_mz: berlawanan arah jarum jam
  positive_N: positif jika tarik
  positive_V: positif jika memutar batang searah jarum jam
  positive_M: positif jika serat bawah tertarik
  positive_slope: berlawanan arah jarum jam
  positive_deflection: searah sumbu y lokal
  class_marks: Daftar nilai
  name: Nama
  marks: Nilai
  correct: Benar
  follow_through: Bawaan
  wrong: Salah
  out_of: '{marks}/{total}'
  scheme: Jawaban benar bernilai 1 dan salah bawaan bernilai {credit}, dari jumlah besaran dalam tiap berkas, termasuk
    yang tidak diisi.
  not_marked: Tidak dinilai
