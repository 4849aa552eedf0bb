determinate:
  in_case: '{what}, {case}'
  whole_x: Seluruh struktur, $ΣF_x = 0$.
  whole_y: Seluruh struktur, $ΣF_y = 0$.
  whole_moment: Seluruh struktur, $ΣM = 0$ terhadap {node}.
  part_hinge: Bagian {nodes}, $ΣM = 0$ terhadap sendi di {node}.
  part_cut: Bagian {nodes}, $ΣM = 0$ terhadap potongan {member} di {node}.
  released: Pada pelepasan di {owner}, gayanya bernilai {size}.
  reactions_why: Tinjau benda bebas yang memuat sesedikit mungkin bilangan anu. $H$ ke kanan, $V$ ke atas, dan momen
    berlawanan arah jarum jam.
  members: Momen ujung dan gaya normal
  members_why: Potongan di ujung batang memperlihatkan momennya, dan keseimbangan titik buhul memberikan gaya normal.
    Di antara kedua ujung, momen sama dengan momen balok sederhana ditambah garis lurus.
  joints_why: 'Dengan metode titik buhul: tinjau titik demi titik yang memiliki paling banyak dua gaya batang belum
    diketahui. Gaya tarik menjauhi titik buhul.'
  shears: 'Pada jumlah gaya di titik buhul, gaya lintang ujung setiap batang langsung diuraikan: kedua momen ujung
    dibagi panjang batang, ditambah bagian beban yang diteruskan balok sederhana ke ujung itu.'
