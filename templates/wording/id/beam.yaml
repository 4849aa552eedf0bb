beam:
  not_straight: metode ini mengikuti garis elastis satu balok lurus, sedangkan batang-batang ini tidak segaris
  not_one_line: metode ini mengikuti garis elastis satu balok, sedangkan batang-batang ini bertumpuk atau terputus
  reactions: Reaksi perletakan
  axis: Ukur $x$ dari {first} ke arah {last}. Lendutan $v$ positif ke atas, dan putaran sudut $θ = v'$ positif berlawanan
    arah jarum jam.
  sloping_axis: Ukur $x$ sepanjang balok dari {first} ke arah {last}, dan pandang balok dengan {first} di kiri. Lendutan
    $v$ tegak lurus balok, positif ke atas pada pandangan itu, dan ditulis $δ$ di titik yang diberi nama. Putaran
    sudut $θ = v'$ positif berlawanan arah jarum jam.
  backwards: Batang {members} digambar berlawanan dengan $x$, sehingga momen dan lendutannya sendiri berlawanan tanda.
  sloping_pin: Perletakan yang menahan balok ke dua arah memberi $R$ tegak lurus balok dan $T$ searah balok.
  across: reaksi di {node} tegak lurus balok
  determinate: Reaksi yang melenturkan balok cukup dihitung dengan statika.
  unknown_reactions: Reaksi yang melenturkan balok adalah {names}.
  indeterminate: Statika hanya memberi {equations} persamaan, sehingga {count} persamaan lagi harus diperoleh dari
    garis elastis balok. Untuk sementara, reaksi diperlakukan sebagai bilangan anu.
  hinge_left: 'Sendi di {node} tidak meneruskan momen, sehingga $ΣM = 0$ terhadapnya untuk bagian kiri:'
  hinge_right: 'Sendi di {node} tidak meneruskan momen, sehingga $ΣM = 0$ terhadapnya untuk bagian kanan:'
  moments: 'Momen pada seluruh balok terhadap {node}, berlawanan arah jarum jam:'
  forces: 'Gaya tegak lurus pada seluruh balok:'
  deflection_held: Perletakan {node} tidak melendut, sehingga $v = 0$ di $x =$ {x}.
  deflection_moved: Perletakan {node} berpindah, sehingga $v =$ {value} di $x =$ {x}.
  deflection_spring: Pegas di {node} berubah panjang akibat gayanya, sehingga $v =$ {value} di $x =$ {x}.
  deflection_sloping: 'Perletakan {node} bekerja miring, sehingga lendutan terikat pada perpindahan searah balok:
    $v =$ {value} di $x =$ {x}.'
  slope_held: Perletakan {node} tidak berputar, sehingga $θ = 0$ di $x =$ {x}.
  slope_moved: Perletakan {node} berputar, sehingga $θ =$ {value} di $x =$ {x}.
  slope_spring: Pegas putar di {node} berputar akibat momennya, sehingga $θ =$ {value} di $x =$ {x}.
  agree: 'Semua tahanan di {node} mengalami lendutan yang sama:'
  deflection: lendutan tegak lurus balok di {point}, pada $x =$ {x}
  slope: putaran sudut balok di {point}, pada $x =$ {x}, berlawanan arah jarum jam
  point: '{point} ($x =$ {x})'
  midspan: '{point} (tengah bentang, $x =$ {x})'
  at: 'Di {place}:'
  found: 'Nilai berikut sudah diperoleh:'
  lengthwise: Searah sumbu balok
  lengthwise_why: Gaya searah sumbu tidak melenturkan balok, dan dihitung titik demi titik. $N$ adalah gaya tarik
    di pangkal batang.
  joint_along: 'Gaya searah balok di {node}:'
  slide: perpindahan {node} searah balok
  fits: 'Perubahan panjang batang harus membawa {node} ke tempat perletakan menahannya:'
  no_axial: Balok tidak memikul gaya normal.
  no_thrust: Jadi {names} bernilai nol.
  components: Komponen reaksi lainnya
  others: Nilai lain yang ditanyakan
  other: 'Untuk {what}:'
