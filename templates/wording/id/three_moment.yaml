three_moment:
  name: persamaan tiga momen (Clapeyron)
  not_straight: metode ini untuk satu balok lurus, sedangkan batang-batang ini tidak tersambung dalam satu garis
  hinge: metode ini mensyaratkan balok menerus di antara perletakannya, sedangkan di {node} ada sendi
  spring: metode ini mensyaratkan perletakan yang perpindahannya diketahui, sedangkan {node} bertumpu pada pegas
  moves: metode ini mensyaratkan perletakan yang perpindahannya diketahui, sedangkan perletakan di {node} tidak menahan
    lendutan
  moments: Momen perletakan
  sagging: Metode ini memakai momen lentur di atas perletakan, positif bila serat bawah tertarik.
  sloping: Balok ditinjau seolah-olah mendatar, dengan {first} di sebelah kiri.
  primes: Momen meloncat di {nodes}, sehingga $M'$ adalah nilainya tepat di kiri dan $M''$ tepat di kanan.
  fixed_prime: Di ujung jepit {nodes} momen ini ditulis $M'$, untuk membedakannya dari reaksi.
  known: 'Statika memberikan momen di ujung sendi atau rol, di sendi dalam, dan di sepanjang kantilever:'
  unknowns: Momen yang belum diketahui adalah {names}.
  many_unknowns: Sebanyak {count} momen perletakan lainnya belum diketahui.
  determinate: Semua momen perletakan sudah diketahui, sehingga persamaan tiga momen tidak diperlukan.
  spans: Suku beban
  ratios: Kekakuan lenturnya berbeda-beda, sehingga masing-masing dinyatakan sebagai $n = EI/EI_0$, dengan $EI_0$
    = {reference}.
  span: Bentang
  varies: berubah
  terms_why: Potong balok di atas perletakannya, sehingga setiap bentang menjadi balok sederhana. Bila luas bidang
    momen $M_0$ adalah $A$, suku beban di satu ujung adalah $Φ = 6Ax̄/L$, dengan titik berat $x̄$ diukur dari ujung
    lainnya. Indeks pertama $Φ$ menunjukkan ujung yang ditinjau.
  no_terms: Tidak ada bentang yang melentur oleh bebannya sendiri, sehingga semua suku beban $Φ = 6Ax̄/L$ nol.
  other_terms: Suku beban bentang lainnya nol.
  figure: Bidang momen $M_0$ setiap bentang sebagai balok sederhana
  load_partial: beban merata (dari $c$ sampai $d$, diukur dari ujung lainnya)
  load_part_gradient: beda suhu, yang menimbulkan kelengkungan $κ = α ΔT/h$ dari $c$ sampai $d$, diukur dari ujung
    lainnya
  stepped: Kekakuan **{span}** berubah di sepanjang bentang, sehingga suku-sukunya diintegralkan, dengan $x$ dari
    ujung kiri. Nilai $λ$ setiap ujung menggantikan $2L/n$, dan $μ$ menggantikan $L/n$.
  equations: Persamaan tiga momen
  equations_why: 'Di atas perletakan, putaran sudut balok di kiri dan di kanan sama. Syarat itu menghubungkan momen
    $M$ di sana dengan momen di ujung jauh bentang 1, di kirinya, dan bentang 2, di kanannya:'
  heights: Setiap $h$ adalah tinggi perletakan tetangga di atas perletakan ini, setelah keduanya berpindah.
  imaginary: Perletakan jepit digantikan oleh bentang khayal tanpa panjang dan tanpa beban, yang putaran sudutnya
    sama dengan putaran perletakan itu.
  support: '**Perletakan {node}.**'
  fixed_left: '**Jepit {node}**, dengan bentang khayal di kirinya.'
  fixed_right: '**Jepit {node}**, dengan bentang khayal di kanannya.'
  lengthwise: Statika belum menentukan gaya normal di {members}. Perubahan panjangnya harus sesuai dengan jarak antarperletakan.
  solution: Penyelesaian
  jumps: 'Di kanan momen luar pada perletakan:'
  inner: Momen di dalam bentang
  inner_why: 'Pada titik sejauh $x$ dari ujung kiri bentangnya, garis lurus di antara momen perletakan dijumlahkan
    dengan $M_0$ balok sederhana:'
  rotations: Putaran sudut di perletakan
  rotations_why: 'Suku-suku yang sama, untuk satu bentang saja, memberikan putaran sudut di ujungnya, berlawanan arah
    jarum jam:'
  moment: momen lentur di {node}, positif bila serat bawah tertarik
  moment_left: momen lentur tepat di kiri {node}, positif bila serat bawah tertarik
  moment_right: momen lentur tepat di kanan {node}, positif bila serat bawah tertarik
  load_term: suku beban $6Ax̄/L$ bentang {span} di {node}
  near_length: pengali momen di {node} pada putaran sudut bentang {span} di titik itu
  far_length: pengali momen di satu ujung bentang {span} pada putaran sudut ujung lainnya
