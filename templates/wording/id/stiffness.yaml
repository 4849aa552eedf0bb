stiffness:
  name: metode kekakuan
  freedoms: Derajat kebebasan
  moves_frame: Setiap titik buhul dapat berpindah $u$ ke kanan dan $v$ ke atas, serta berputar $θ$ kecuali bila semua
    batang bersendi di titik itu.
  moves_truss: Setiap titik buhul dapat berpindah $u$ ke kanan dan $v$ ke atas.
  count: Seluruhnya ada {total} perpindahan, dan {held} di antaranya ditetapkan oleh perletakan.
  count_beam: Balok tidak memanjang dan tidak bergeser, sehingga yang berperan hanya perpindahan ke atas $v$ dan putaran
    sudut $θ$ setiap titik buhul. Nilai yang ditetapkan perletakan sudah diketahui.
  inclined: Perletakan miring mengikat $v$ pada $u$, karena titiknya bergerak mengikuti bidang perletakannya.
  ties: 'Batang yang tidak memanjang mengikat perpindahan kedua ujungnya searah sumbunya. Syarat-syarat ini menghilangkan
    {count} perpindahan lagi:'
  column_member: Batang
  column_tie: Perubahan panjang
  column_joint: Titik
  left: 'Tersisa {count} derajat kebebasan $d$, dinomori titik demi titik, yang menentukan perpindahan semua titik
    buhul:'
  none: 'Tidak ada derajat kebebasan yang tersisa, sehingga perpindahan semua titik sudah diketahui dan tidak ada
    persamaan yang perlu diselesaikan:'
  figure: Nomor derajat kebebasan dan arah setiap batang
  formulas: Matriks batang
  formulas_why: 'Setiap kolom matriks kekakuan batang $k$ berisi gaya-gaya ujung yang diperlukan untuk satu satuan
    perpindahan ujung, dalam sumbu lokal: $x$ dari pangkal ke ujung, dan $y$ seperempat putaran berlawanan arah jarum
    jam darinya.'
  for: '**Untuk {members}.**'
  rows_bar: Batang rangka hanya memanjang atau memendek, sehingga barisnya adalah perpindahan aksial di pangkal dan
    di ujung.
  rows_beam: Urutan barisnya adalah perpindahan tegak lurus batang dan putaran sudut, di pangkal lalu di ujung.
  rows_frame: Urutan barisnya adalah perpindahan aksial, perpindahan tegak lurus batang, dan putaran sudut, di pangkal
    lalu di ujung.
  no_stretch: Panjang batang sudah dijaga oleh pilihan derajat kebebasan, sehingga baris aksialnya kosong.
  hinged_start: Pangkalnya bersendi, sehingga tidak memikul momen.
  hinged_end: Ujungnya bersendi, sehingga tidak memikul momen.
  hinged_both: Karena kedua ujungnya bersendi, perpindahan ujung tidak melenturkan batang.
  shears: Deformasi geser diperhitungkan melalui $φ$.
  rigid: Hanya bagian sepanjang $l$ di antara ujung kaku yang berdeformasi, dengan matriks $k_0$. Matriks $H$ meneruskan
    perpindahan titik buhul melalui ujung kaku ke bagian itu, sehingga $k = H^T k_0 H$.
  rotation_why: Matriks transformasi $T$ mengubah perpindahan ujung $D$ dari sumbu global ke sumbu lokal, dengan $c$
    dan $s$ kosinus dan sinus arah batang. Dalam sumbu global, kekakuannya adalah $T^T k T$.
  member: Batang {member}
  runs: Batang ini membentang dari {start} ke {end}, dengan {data}.
  same_local: Matriks $k$-nya sama dengan matriks batang {member}.
  same_global: Matriks $k$, $T$, dan $T^T k T$ sama dengan milik {member}.
  not_turned: Sumbu lokalnya searah sumbu global, sehingga $T = I$ dan $T^T k T = k$.
  condensed: 'Sendi tidak memikul momen, sehingga putaran sudutnya, pada baris $r$ = {row}, dieliminasi: setiap $k_ij$
    dikurangi $k_ir k_rj/k_rr$.'
  location: 'Vektor lokasinya menunjukkan nomor derajat kebebasan setiap baris, atau 0 bila tidak ada:'
  no_location: Tidak ada derajat kebebasan yang menggerakkan ujungnya, sehingga batang ini tidak menambah $K$.
  linked: Ujung-ujungnya berpindah sebesar kelipatan derajat kebebasan, sehingga vektor lokasi digantikan oleh matriks
    $A$ yang dibaca dari tabel perpindahan. Kolom $A$, dan tempat batang ini dalam $K$, bernomor {numbers}.
  no_table: 'Tabel momen primer tidak mencakup deformasi geser dan ujung kaku. Karena itu batang ditinjau sebagai
    balok sederhana, dengan $M_0$ dan $V_0$ akibat bebannya, dan putaran sudut setiap ujung dihitung dengan momen
    satuan: $α = ∫ (m (M_0/EI + κ) + v V_0/GAs) dx$ sepanjang bagian yang berdeformasi, dengan suku-suku yang berlaku
    saja.'
  turned_back: 'Momen primer memutar ujung-ujung itu kembali:'
  released: 'Melepas ujung yang bersendi menginduksikan setengah momennya:'
  fixed_shears: 'Gaya lintang primer adalah reaksi balok sederhana $R_0$, ditambah pasangan gaya yang mengimbangi
    momen ujung:'
  fixed_axials: 'Searah batang, setiap ujung yang ditahan memikul bagian $N_0$ dari beban aksial menurut perbandingan
    lengan, dan melawan perpanjangan bebas $e$ akibat suhu atau ketidaktepatan panjang:'
  fixed_column: 'Vektor gaya ujung primernya:'
  imposed: 'Bila semua derajat kebebasan ditahan, ujung-ujungnya tetap dipaksa berpindah sebesar $D_0$, yang memerlukan
    gaya-gaya ini:'
  assembly: Perakitan
  assembly_why: Setiap elemen matriks batang, dalam sumbu global, dijumlahkan ke $K$ pada baris dan kolom derajat
    kebebasannya. Matriks $K$ simetris.
  springs: Pegas menambahkan kekakuannya pada derajat kebebasan yang meregangkannya.
  sums: 'Elemen yang menerima beberapa sumbangan:'
  large: 'Matriks $K$ memiliki {size} baris, dan tidak ada elemen yang berjarak lebih dari {band} dari diagonalnya.
    Elemen bukan nol pada dan di atas diagonal adalah:'
  loads_why: Vektor $P$ berisi beban titik searah setiap derajat kebebasan, dikurangi gaya ujung primer $T^T Q^F$
    pada arah itu.
  loads_imposed: Gaya yang diperlukan oleh perpindahan paksa juga dikurangkan.
  other_loads: Elemen $P$ lainnya nol.
  no_loads: Di sini semua elemen $P$ nol.
  displacements: Perpindahan
  system: Keseimbangan pada semua derajat kebebasan dinyatakan oleh $K d = P$.
  solved: 'Penyelesaiannya:'
  end_forces: Gaya ujung batang
  end_forces_why: Perpindahan ujung $D$ setiap batang kini diketahui, dan gaya ujungnya dalam sumbu lokal adalah $Q
    = k T D + Q^F$.
  read_bar: Gaya tarik $N$ adalah elemen pertama dengan tanda dibalik.
  read_beam: Momen ujung $M$ dan gaya lintang $V$ dibaca dari $Q$; di ujung batang, $V$ adalah elemennya dengan tanda
    dibalik.
  read_frame: $N$, $V$, dan $M$ dibaca dari $Q$; gaya tarik $N$ di pangkal dan $V$ di ujung batang adalah elemennya
    dengan tanda dibalik.
  axial_later: 'Untuk batang yang tidak memanjang, baris aksial tidak ditulis: gaya normalnya diperoleh dari keseimbangan
    titik pada langkah berikutnya.'
  forces_of: '**Batang {member}.**'
  reactions: Reaksi perletakan
  entry: gaya pada derajat kebebasan {row} akibat satu satuan derajat kebebasan {column}
  load: beban pada derajat kebebasan {row}
  equation: Keseimbangan pada derajat kebebasan {row}.
  simple_rotation: putaran sudut batang {member} di {node} sebagai balok sederhana, {turn}
  fixed_shear: gaya ujung primer batang {member} di {node}, searah sumbu lokal y
  fixed_axial: gaya ujung primer batang {member} di {node}, searah sumbu lokal x
