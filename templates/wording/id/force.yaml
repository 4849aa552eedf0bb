force:
  name: metode gaya (deformasi konsisten)
  load_case: pada struktur dasar akibat beban
  redundant: gaya kelebihan {target}
  unit_bar: gaya batang {member} akibat {redundant} satu satuan, positif bila tarik
  load_term: perpindahan struktur dasar searah {redundant} akibat beban
  flexibility: perpindahan searah {at} akibat {due} satu satuan
  fits: '**Searah {redundant}:**'
  workless: '**{redundant}** hanya menarik {members} yang tidak berubah panjang, sehingga persamaannya tidak memberi
    informasi baru. Berikan $EA$ yang sama, sebesar apa pun; $EA$ itu tereliminasi dan tersisa $Σ∫ n N dx = 0$:'
  indeterminacy: Derajat ketaktentuan statis
  count_truss: 'Dengan jumlah batang $m$ = {m}, reaksi $r$ = {r}, dan titik buhul $j$ = {j}:'
  count_frame: 'Dengan jumlah batang $m$ = {m}, reaksi $r$ = {r}, dan titik buhul $j$ = {j}:'
  count_hinged: 'Dengan jumlah batang $m$ = {m}, reaksi $r$ = {r}, titik buhul $j$ = {j}, dan persamaan sendi $c$
    = {c}:'
  count_steadied: Hitungan ini kurang satu karena mencakup persamaan searah balok, padahal tidak ada gaya pada arah
    itu.
  count_external: 'Menghitung reaksi saja ($r - 3$ = {spare}) akan menyesatkan, karena struktur ini bukan satu benda
    tegar: sendi-sendinya memberi persamaan tambahan.'
  primary_number: Struktur dasar {number}
  primary: Gaya kelebihan dan struktur dasar
  chosen: Gaya kelebihan berikut dipilih karena menyisakan sedikit integral untuk dihitung.
  named: Gaya kelebihan dipilih sesuai permintaan.
  lengthwise_added: Balok juga ditahan searah sumbunya melebihi kebutuhan statika, sehingga ditambahkan {redundants}.
  primary_why: Struktur yang tersisa setelah pelepasan bersifat stabil dan statis tertentu.
  redundant_column: Gaya kelebihan
  released_column: Yang dilepas
  positive_column: Arah positif
  positive_fx: ke kanan
  positive_fy: ke atas
  positive_mz: berlawanan arah jarum jam
  positive_N: tarik
  positive_V: memutar searah jarum jam
  positive_M: serat bawah tertarik
  primary_figure: Struktur dasar dengan beban dan gaya kelebihan
  under_loads: Struktur dasar akibat beban
  under_loads_why: Bila semua gaya kelebihan nol, gaya-gayanya (berindeks 0) diperoleh dari statika.
  loads_figure: Akibat beban saja
  diagram_figure: Bidang {label}
  under_units: Struktur dasar akibat beban satuan
  under_units_why: Hilangkan beban, lalu beri setiap gaya kelebihan nilai 1 secara bergiliran. Gaya dalam pada kasus-kasus
    ini ditulis dengan huruf kecil.
  no_unit_reactions: 'Semua reaksi nol: batang-batangnya saling mengimbangi.'
  case_column: Kasus
  unit_figure: Akibat {redundant} = 1
  tables: Gaya dalam pada setiap kasus
  tables_why: Gaya dalam setiap segmen diperoleh dari satu potongan, dengan $x$ diukur dari ujung yang memberi persamaan
    lebih ringkas.
  tables_truss: 'Gaya batang pada setiap kasus, dari keseimbangan titik buhul:'
  load_terms: Perpindahan akibat beban
  load_terms_why: $D_i$ adalah perpindahan struktur dasar searah $X_i$ akibat beban. Nilainya dihitung dengan kerja
    virtual, dengan $X_i = 1$ sebagai beban virtual.
  flexibilities: Koefisien fleksibilitas
  flexibilities_why: $f_{ij}$ adalah perpindahan searah $X_i$ akibat $X_j = 1$.
  reciprocity: Menurut teorema timbal balik Maxwell $f_{ji} = f_{ij}$, sehingga setiap pasangan cukup dihitung sekali.
  zeros: '{names} bernilai nol, karena tidak ada bagian yang berdeformasi pada kedua kasusnya sekaligus.'
  rest_zero: Sisanya nol, karena tidak ada bagian yang berdeformasi pada kedua kasusnya sekaligus.
  compatibility: Persamaan kompatibilitas
  compatibility_why: Pada struktur sebenarnya tidak ada celah di tempat pelepasan, sehingga perpindahan akibat beban
    dan akibat gaya kelebihan harus saling meniadakan.
  compatibility_moved: Bila perletakan yang dilepas itu sendiri berpindah, jumlahnya sama dengan perpindahan tersebut.
  multiplied:
    one: Persamaannya dikalikan dengan {rigidity}.
    other: Setiap persamaan dikalikan dengan {rigidity}.
  superposition: Superposisi
  superposition_why: Setiap gaya sama dengan nilainya akibat beban, ditambah nilai setiap kasus satuan dikalikan gaya
    kelebihannya.
  reactions: 'Reaksi perletakan:'
  moments: 'Momen ujung, berlawanan arah jarum jam pada batang:'
  axial: 'Gaya normal:'
  bars: 'Gaya batang:'
  compared: Perbandingan struktur dasar
  compared_why: 'Semua pilihan menghasilkan gaya yang persis sama. Bedanya hanya pada banyaknya hitungan: integral
    yang tidak nol, dan reaksi yang harus dihitung lebih dahulu.'
  primary_column: Struktur dasar
  bars_figure: Gaya batang {label}
  diagonal: 'Koefisien pada diagonal matriksnya:'
  determinate: Struktur ini stabil, sehingga tergolong **statis tertentu**.
  degree_external: Struktur ini stabil, sehingga tergolong **statis tak tentu berderajat {degree}** (statis tak tentu
    luar).
  degree_internal: Struktur ini stabil, sehingga tergolong **statis tak tentu berderajat {degree}** (statis tak tentu
    dalam).
  degree_both: 'Struktur ini stabil, sehingga tergolong **statis tak tentu berderajat {degree}**: {external} luar
    dan {internal} dalam.'
  first_unit: 'Untuk {redundant} = 1, dengan indeks 1:'
  other_units: Kasus lainnya dihitung dengan benda bebas yang sama.
  stretches_below: serat bawah tertarik
  stretches_above: serat atas tertarik
  stretches_right: serat kanan tertarik
  stretches_left: serat kiri tertarik
  rank: 'Rumus hitungan tidak mendeteksi susunan yang labil, tetapi rank persamaan keseimbangan dapat: titik-titik
    buhul memberikan {rank} persamaan bebas untuk {unknowns} gaya yang belum diketahui.'
