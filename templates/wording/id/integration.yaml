integration:
  name: metode integrasi ganda
  first_constant: konstanta integrasi pertama, yaitu $EI$ kali putaran sudut di $x = 0$
  second_constant: konstanta integrasi kedua, yaitu $EI$ kali lendutan di $x = 0$
  kink: $EI$ kali loncatan putaran sudut di sendi {node}
  moment: Momen lentur
  moment_why: Potong balok di $x$, lalu hitung momen dari semua gaya di kiri potongan, positif bila serat bawah tertarik.
  brackets: Kurung Macaulay $⟨x - a⟩^n$ bernilai nol sebelum $x = a$ dan $(x - a)^n$ sesudahnya, sehingga satu persamaan
    berlaku untuk seluruh balok.
  load_stops: Beban merata diteruskan sampai ujung balok; di tempat beban itu berakhir, beban yang berlawanan meniadakannya.
  integrate: Integrasi dua kali
  curvature: Kelengkungan balok adalah $v'' = M/EI$.
  heated: Kelengkungan balok adalah $v'' = M/EI + κ$, dengan $κ = α ΔT/h$ bila sisi bawah lebih panas sebesar $ΔT$.
  rigidity: Di sini {EI} $=$ {size}.
  stepped: Kekakuan tidak seragam, sehingga momen setiap bagian dikalikan rasio {EI} terhadap kekakuannya sendiri.
    Di setiap perubahan penampang, momen sebelumnya ditulis ulang dalam kurung Macaulay yang dimulai di situ, lalu
    dikalikan perubahan rasio tersebut.
  rigid: Pada ujung kaku rasio itu nol.
  twice: Integrasi pertama memberi putaran sudut dan integrasi kedua memberi lendutan, masing-masing dengan satu konstanta.
  whole_brackets: Setiap kurung diintegralkan utuh, sehingga garis elastis tetap menerus.
  hinge: Putaran sudut dapat meloncat di sendi {node}, sehingga muncul {constant}.
  conditions: Syarat batas
  conditions_why: Setiap perletakan memberi syarat pada garis elastis, dan syarat itu menentukan konstantanya.
  conditions_with_reactions: Setiap perletakan memberi syarat pada garis elastis. Bersama statika, syarat itu menentukan
    konstanta dan reaksinya.
  curves: Putaran sudut dan garis elastis
  curves_why: 'Substitusikan kembali nilai-nilai tersebut:'
  segments_why: Substitusikan kembali nilai-nilai tersebut. Pada setiap segmen, kurung yang isinya negatif diabaikan.
  segment: 'Untuk {start} $≤ x ≤$ {end}:'
  values: Putaran sudut dan lendutan
  values_why: Setiap nilai diperoleh dengan menyubstitusikan $x$ titik itu ke persamaan hasil integrasi.
  largest: Lendutan terbesar
  level: Lendutan terbesar terjadi di tempat garis elastis mendatar. Dari $θ = 0$ diperoleh {at}, dan di situ {amount}.
  not_level: Lendutan terbesar hanya mungkin di ujung, di sendi, atau di tempat $θ = 0$. Di antara tempat-tempat itu,
    yang terbesar ada di {at}, dengan {amount}.
