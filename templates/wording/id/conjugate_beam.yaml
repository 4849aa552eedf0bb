conjugate_beam:
  name: metode balok konjugasi
  slope: gaya lintang balok konjugasi di {point}
  deflection: momen balok konjugasi di {point}, positif bila serat bawah tertarik
  reaction: reaksi balok konjugasi di {node}, ke atas
  supports: Balok konjugasi
  supports_why: Bebani balok yang sama panjang dengan $M/EI$, ke atas bila positif. Gaya lintangnya $V'$ memenuhi
    persamaan yang sama dengan putaran sudut balok asli, dan momennya $M'$ sama dengan lendutannya. Setiap perletakan
    diganti dengan perletakan yang memberi syarat pada $V'$ dan $M'$ seperti syarat perletakan asli pada $θ$ dan $v$.
  real: Balok asli
  conjugate: Balok konjugasi
  demands: Diketahui
  list: '{items}'
  fixed_end: ujung jepit
  free_end: ujung bebas
  simple_end: perletakan sederhana
  guided_end: jepit geser
  support: perletakan tengah
  hinge: sendi dalam
  hinged_support: sendi di atas perletakan
  clamp: jepit tengah
  gap: terputus
  guide: jepit geser tengah
  slide: pelepas gaya lintang
  figure: Balok konjugasi dengan beban $M/EI$
  figure_later: Balok konjugasi dengan beban $M/EI$, digambar menurut reaksi yang diperoleh di bawah
  equilibrium: Keseimbangan balok konjugasi
  equilibrium_why: Setiap luas bekerja sebagai gaya di titik beratnya. Luas dan reaksi $R'$ positif ke atas, dan momen
    positif bila menarik serat bawah.
  pieces: Balok dipisahkan di perletakan asli, tempat $V'$ dan $M'$ diteruskan dari satu bagian ke bagian berikutnya.
  unstable: Konjugasi balok statis tak tentu kekurangan perletakan, sehingga bebannya harus seimbang sendiri. Dari
    situlah diperoleh persamaan yang tidak diberikan statika balok asli.
  moments: 'Balok konjugasi dari {first} ke {last}, momen terhadap {about}:'
  forces: 'Balok konjugasi dari {first} ke {last}, jumlah gaya:'
  values: Putaran sudut dan lendutan
  values_why: Gaya lintang balok konjugasi adalah putaran sudut balok asli, dan momennya adalah lendutan balok asli.
  left_side: '{place} sisi kiri'
  right_side: '{place} sisi kanan'
  known_slope: 'Gaya lintang di {place}:'
  known_deflection: 'Momen di {place}:'
  cut_slope: Untuk gaya lintang di {place}, jumlahkan gaya di antara titik itu dan {near}.
  cut_deflection: Untuk momen di {place}, hitung momen terhadap titik itu dari gaya di antara titik itu dan {near}.
  elastic: '{support}, elastis'
  yielding: Bila perletakan asli berdeformasi atau berpindah, $M'$ atau $V'$ sama dengan perpindahan itu, dan bekerja
    pada balok konjugasi seperti momen atau gaya luar.
