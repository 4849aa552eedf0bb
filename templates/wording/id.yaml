# Bahasa Indonesia. The keys and gaps are those of en.yaml.

language:
  decimal_mark: ","
  and: dan
  separator: ", "
  number_separator: "; "

page:
  figure: Gambar
  step_by_step: Langkah demi langkah
  next_step: Langkah berikutnya
  show_all: Tampilkan semua

opening:
  subtitle: Penyelesaian dengan {method}
  problem: Soal
  working: Penyelesaian
  results: Hasil
  figure: Struktur dan bebannya
  joint: Titik
  member: Batang
  from_to: Titik
  pair: '{first} dan {second}'
  rigid_ends: Ujung kaku
  hinged_at: Sendi di
  bar: kedua ujung (batang rangka)
  supports: '**Perletakan:** {supports}.'
  support: '{kind} di {nodes}'
  fixed: jepit
  pin: sendi
  roller: rol
  holds: penahan {axes}
  axis_x: perpindahan horizontal
  axis_y: perpindahan vertikal
  axis_rz: putaran
  tilted: '{support} miring {angle}'
  spring: pegas {size} penahan {axis}
  hinges: Terdapat sendi dalam di {nodes}.
  loads: '**Beban:**'
  no_loads: Tidak ada beban.
  down: ke bawah
  up: ke atas
  left: ke kiri
  right: ke kanan
  normal: tegak lurus batang
  axial: searah batang
  cw: searah jarum jam
  ccw: berlawanan arah jarum jam
  at_angle: dengan sudut {angle} (berlawanan arah jarum jam dari sumbu $x$)
  at_node: di {node}
  on_member: pada {member}, {at} dari {start}
  whole: sepanjang {member}
  part: pada {member}, antara {first} dan {last} dari {start}
  projected: '{way}, per panjang proyeksi,'
  force: Gaya {size} {way} {place}.
  couple: Momen {size} {way} {place}.
  uniform: Beban merata {size} {way} {place}.
  linear: Beban linear dari {first} sampai {last} {way} {place}.
  polynomial: Beban {size}, dengan $x$ dari {start}, {way} {place}.
  settlement: Perletakan {node} berpindah {size} {way}.
  rotation: Perletakan {node} berputar {size} {way}.
  too_long: Batang {member} dibuat {size} terlalu panjang.
  too_short: Batang {member} dibuat {size} terlalu pendek.
  heat: Suhu batang {member} berubah sebesar {rise}.
  gradient: Suhu batang {member} berubah {top} di sisi atas dan {bottom} di sisi bawah.
  find: '**Hitung** {asked}.'
  find_usual: '**Hitung** reaksi perletakan dan gaya-gaya dalam.'
  elastic: '**Anggapan.** Bahan bersifat elastis linear dan perpindahannya kecil.'
  bars_axial: Batang rangka hanya memikul gaya normal.
  no_stretch: Batang lentur tidak berubah panjang akibat beban.
  no_stretch_unless: Batang tanpa $EA$ tidak berubah panjang akibat beban.
  no_shear: Deformasi geser diabaikan.
  no_shear_unless: Deformasi geser diabaikan pada batang tanpa $GA_s$.
  steadied: Balok tidak ditahan pada arah memanjang, tetapi tidak ada beban pada arah itu; balok dianggap tetap di
    {node}.
  order: Dianggap bahwa {orders}.
  signs: '**Perjanjian tanda.** Gaya dan perpindahan positif ke kanan dan ke atas; momen ujung, reaksi momen, dan
    putaran sudut positif {turn}. Pandang setiap batang dengan pangkalnya (titik pertamanya) di kiri: $x$ diukur dari
    pangkal, $N$ positif bila tarik, $M$ positif bila serat bawah tertarik, dan $V = dM/dx$.'
  signs_truss: '**Perjanjian tanda.** Gaya dan perpindahan positif ke kanan dan ke atas. Gaya batang $N$ positif bila
    tarik.'
  signs_figure: Arah positif
  shared:
    one: '**Batang:** {member} memiliki {sizes}.'
    other: '**Batang:** setiap batang memiliki {sizes}.'
  size_length: panjang {size}
  size_modulus: modulus elastisitas {size}
  size_inertia: momen inersia {size}
  size_area: luas {size}
  size_expansion: koefisien muai {size}
  size_depth: tinggi {size}
  size_bending: kekakuan lentur {size}
  size_axial: kekakuan aksial {size}
  size_shear: kekakuan geser {size}
  section: '**Penampang** {members}: {shape} dengan {sizes}.'
  rectangle: persegi panjang
  circle: lingkaran
  isection: profil I
  tee: profil T
  check_stress: Periksa tegangan terhadap tegangan izin {limit}.
  check_deflection: Periksa lendutan terhadap batas {limit}.
  check_deflection_span: Periksa lendutan terhadap batas {limit} untuk bentang sepanjang $ℓ$.
  in_unit: '{what} dalam {unit}'
  symbol_units: Dengan {rigidities}, perpindahan diperoleh dalam {length} dan putaran sudut dalam radian.
  resultant: '{total} pada {member}'
  resultants: 'Dalam jumlah gaya dan momen, beban merata diganti dengan resultannya di titik beratnya: {loads}.'

targets:
  ux: perpindahan horizontal di {node}
  uy: perpindahan vertikal di {node}
  rz: putaran sudut di {node}
  fx: reaksi horizontal di {node}
  fy: reaksi vertikal di {node}
  mz: reaksi momen di {node}
  end_fx: gaya searah batang {member} pada ujung {node}
  end_fy: gaya tegak lurus batang {member} pada ujung {node}
  end_mz: momen ujung {member} di {node}
  bar: gaya normal batang {member}
  at_end: '{member} di {node}'
  within: '{member} sejauh {at} dari {start}'
  N: gaya normal {place}
  V: gaya lintang {place}
  M: momen lentur {place}
  slope: putaran sudut {place}
  deflection: lendutan {place}

names:
  clockwise: searah jarum jam
  anticlockwise: berlawanan arah jarum jam
  end_moment: momen pada batang {member} di {node}, {turn}
  fixed_end_moment: momen primer batang {member} di {node}, {turn}
  released_fixed_end_moment: momen primer batang {member} di {node} dengan ujung jauh sendi, {turn}
  end_shear: gaya lintang batang {member} di {node}, positif bila memutar batang searah jarum jam
  axial_force: gaya normal batang {member}, positif bila tarik
  rotation: putaran sudut titik {node}, {turn}
  end_rotation: putaran sudut batang {member} di {node}, {turn}
  chord: putaran sumbu batang {member}, {turn}
  ux: perpindahan titik {node} ke kanan
  uy: perpindahan titik {node} ke atas
  drift: simpangan tingkat, yaitu perpindahan {node} ke kanan relatif terhadap {base}
  fx: reaksi horizontal di {node}, ke kanan
  fy: reaksi vertikal di {node}, ke atas
  mz: reaksi momen di {node}, {turn}
  normal: reaksi di {node}, pada arah yang ditahan perletakan
  along: reaksi di {node} searah sumbu balok
  spring_x: gaya pegas horizontal di {node}, ke kanan
  spring_y: gaya pegas vertikal di {node}, ke atas

objection:
  bars: metode ini hanya memperhitungkan lentur, sedangkan {member} adalah batang rangka yang berubah panjang
  stretch: metode ini menganggap panjang batang tetap, sedangkan batang {member} memiliki kekakuan aksial
  shear: metode ini mengabaikan deformasi geser, sedangkan batang {member} memiliki kekakuan geser
  rigid_ends: rumusnya berlaku untuk batang prismatis, sedangkan batang {member} memiliki ujung kaku

choice:
  redundants_named: Metode gaya dipakai karena gaya kelebihannya sudah ditentukan.
  beam_deflection: Metode integrasi dipakai karena yang ditanyakan adalah lendutan atau putaran sudut balok.
  movement: Metode kerja virtual dipakai karena satu perpindahan paling mudah dihitung dengan beban satuan.
  determinate: Struktur ini statis tertentu, sehingga cukup diselesaikan dengan statika.
  fewer_freedoms: Metode kekakuan dipakai karena hanya ada {freedoms} bilangan anu, sedangkan pada metode gaya ada
    {redundants}.
  not_bending_alone: Metode gaya dipakai karena mencakup semua jenis deformasi batang-batang ini.
  few_redundants: Metode gaya dipakai karena hanya ada {count} gaya kelebihan.
  few_movements: Metode slope-deflection dipakai karena tidak memerlukan struktur dasar, dan bilangan anunya ({count})
    tidak lebih banyak daripada metode gaya ({redundants}).

working:
  summarised: Struktur ini besar, sehingga setiap langkah yang berulang ditunjukkan dengan contoh dan hasilnya ditabelkan.
  left_out: Sisanya, sebanyak {count}, dikerjakan dengan cara yang sama.
  rows_left_out: Tabel dipotong di sini; uraian lengkap memuat semua barisnya.
  omitted: '[{terms} suku]'
  omitted_why: >-
    Rumus yang terlalu panjang untuk dibaca hanya ditunjukkan dengan jumlah sukunya, dalam kurung siku, dan baris
    berikutnya tetap memakai namanya. Beri nilai pada sebagian simbol (--set) agar hasilnya lebih pendek. JSON memuat
    semua hasil secara utuh, dan uraian lengkap (--detail full) mencetak semua rumus.
  solve_one: 'Dari ({tag}):'
  solve_two: 'Penyelesaian persamaan ({first}) dan ({last}):'
  solve_many: 'Penyelesaian persamaan ({first}) sampai ({last}):'
  solve_all: 'Penyelesaian {count} persamaan tersebut:'
  quantity: Besaran
  value: Nilai
  limits: '{first} s.d. {last}'
  values: Nilai

statics:
  shears: Gaya lintang ujung
  shears_why: Tinjau setiap batang sebagai benda bebas. Gaya lintang ujungnya adalah $V_0$, yaitu gaya lintang balok
    sederhana dengan beban yang sama (dari momen terhadap ujung lainnya), ditambah gaya lintang yang mengimbangi kedua
    momen ujungnya.
  free_bodies: Diagram benda bebas batang
  joints: Gaya normal dan reaksi
  joints_why: Setiap titik buhul seimbang di bawah beban, reaksi, dan gaya ujung batang-batangnya. $H$ ke kanan, $V$
    ke atas, dan $M$ {turn}; $N$ adalah gaya tarik di pangkal batang.
  springs: 'Pegas melawan perpindahan titik buhulnya:'
  components: 'Komponen reaksi perletakan miring:'
  joint_x: Titik {node}, $ΣF_x = 0$.
  joint_y: Titik {node}, $ΣF_y = 0$.
  joint_rz: Titik {node}, $ΣM = 0$.
  common_stretch: Statika belum menentukan gaya normal pada {members}. Dengan $EA$ yang sama, sebesar apa pun, perubahan
    panjangnya harus sesuai dengan perletakannya.
  zeros: Langsung terlihat bahwa {names} bernilai nol, karena tidak ada yang perlu diimbangi.
  many_zeros: Langsung terlihat bahwa {count} bilangan anu bernilai nol, karena tidak ada yang perlu diimbangi.

frame:
  sways: Bila semua titik buhul dianggap sendi, titik-titik itu dapat berpindah dengan {count} cara bebas tanpa mengubah
    panjang batang, sehingga ada {count} pergoyangan.
  no_sway: Perletakan dan panjang batang yang tetap menahan semua titik buhul, sehingga tidak ada pergoyangan.
  mode: '{sway} adalah {meaning}.'
  mode_chords: 'Putaran sumbu batang akibatnya: {chords}.'
  mode_no_chords: Tidak ada sumbu batang yang berputar.
  mode_figure: Pergoyangan {sway}
  imposed: Titik buhul dipaksa berpindah sebesar {moves}, sehingga sumbu batang berputar {chords}.
  imposed_swaying: Di luar pergoyangan, titik buhul dipaksa berpindah sebesar {moves}, yang menambah {chords}.
  overhangs: Kantilever
  overhangs_why: '{members} adalah kantilever, sehingga momennya diperoleh dari statika: beban dikalikan lengannya.
    Momen dan beban itu diteruskan ke titik buhul pangkalnya.'
  pinned_moments: 'Bila hanya satu batang yang menahan putaran titik buhul, momen ujungnya langsung diperoleh dari
    keseimbangan titik itu:'
  fixed: Momen primer
  fixed_why: Momen primer adalah momen ujung akibat beban pada batang bila kedua ujungnya dijepit.
  fixed_none: Tidak ada bentang yang melentur oleh bebannya sendiri, sehingga semua momen primer nol.
  fixed_others: Momen primer batang lainnya nol.
  carries: '**{member}** memikul {loads}.'
  load_uniform: beban merata
  load_central: beban terpusat di tengah bentang
  load_point: beban terpusat sejauh $a$ dari pangkal dan $b$ dari ujungnya
  load_couple: momen terpusat sejauh $a$ dari pangkal dan $b$ dari ujungnya
  load_triangle: beban linear, yang ditinjau sebagai segitiga setinggi $w$
  load_partial: beban merata sepanjang $a$ dari salah satu ujung
  load_integral: beban terbagi, yang ditinjau sebagai jumlah beban terpusat $w dx$
  load_gradient: beda suhu, yang menimbulkan kelengkungan $κ = α ΔT/h$
  slanting_point: Hanya komponen tegak lurus batang yang melenturkannya, sehingga $P$ adalah gaya itu dikalikan {share}.
  slanting_length: Hanya komponen tegak lurus batang yang melenturkannya, sehingga $w$ adalah beban itu dikalikan
    {share}.
  slanting_projection: 'Untuk memperoleh $w$, beban dikalikan {share} dua kali: sekali untuk menyebarkannya sepanjang
    batang, dan sekali untuk komponen tegak lurusnya.'

slope_deflection:
  name: metode slope-deflection
  unknowns: Bilangan anu
  rotations: Putaran sudut yang belum diketahui adalah {names}.
  many_rotations: Ada {count} putaran sudut yang belum diketahui, satu di setiap titik yang bebas berputar.
  no_rotations: Tidak ada putaran sudut yang perlu dijadikan bilangan anu.
  held: Perletakan menetapkan {values}.
  pinned: Momen ujung di {nodes} sudah diketahui, sehingga putaran sudut di sana tidak diperlukan.
  members: Persamaan batang
  members_why: 'Momen di ujung dekat $n$ suatu batang ditentukan oleh putaran sudut ujung itu, ujung jauh $f$, dan
    sumbu batangnya:'
  modified_why: 'Bila momen di ujung jauh $f$ diketahui, putaran sudutnya tereliminasi. Melepas ujung itu menginduksikan
    setengah perubahannya ke ujung dekat $n$:'
  each_end: 'Untuk setiap ujung:'
  equilibrium: Persamaan keseimbangan
  equilibrium_why: Setiap bilangan anu memiliki satu persamaan keseimbangan; persamaan batang disubstitusikan ke dalamnya.
  joint: '**Titik {node}.** Momen-momen pada titik ini seimbang:'
  hinge: '**Sendi di {node}.** Batang {member} tidak memikul momen di sana:'
  storey: '**Pergoyangan {sway}.** Gaya lintang kolom memikul beban horizontal:'
  sway_work: '**Pergoyangan {sway}.** Berikan satu satuan pergoyangan ini pada rangka bersendi. Momen ujung bekerja
    melalui putaran sumbu batang, beban melalui perpindahannya, dan jumlah kerjanya nol:'
  solution: Penyelesaian
  moments: Momen ujung
  moments_why: 'Substitusi kembali ke persamaan batang:'
  end_rotations: Putaran sudut ujung
  pinned_rotations: 'Putaran sudut ujung sendi diperoleh dari kedua persamaan batangnya:'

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

work:
  origin: $x$ dari
  spring: Pegas berkekakuan $k$ berdeformasi akibat gayanya $R$.
  curvature: Penampang setinggi $h$ yang sisi bawahnya lebih panas sebesar $ΔT$ mengalami kelengkungan $κ$.
  strain: Kenaikan suhu $T$ di titik berat penampang menimbulkan regangan $ε$.
  misfit: Batang yang terlalu panjang sebesar $e$ seolah-olah memanjang sebanyak itu.
  support: Bila perletakan berpindah sejauh $s$, reaksinya $r$ ikut melakukan kerja.
  diagrams: Setiap integral adalah luas satu bidang (kurung pertama) dikalikan ordinat bidang yang lurus di bawah
    titik beratnya (kurung kedua).
  cut: Momen di suatu potongan sama dengan momen di titik asal $x$, ditambah gaya lintang di situ dikalikan $x$, ditambah
    momen setiap beban di antaranya. Tanpa beban di antaranya, momen berupa garis lurus.
  built: '{moment}, beban demi beban'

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

redundants:
  title: Pilihan gaya kelebihan
  explained: Setiap pilihan di bawah ini menyisakan struktur dasar yang stabil. Bobot hitungannya adalah dua kali
    banyaknya integral yang tidak nol, ditambah banyaknya reaksi yang harus dihitung sebelum momen dapat ditulis.
  column: Gaya kelebihan
  integrals: Integral
  reactions: Reaksi
  effort: Bobot hitungan

virtual_work:
  name: metode kerja virtual
  unit_case: akibat beban satuan untuk {target}
  deflection: lendutan batang {member} sejauh {at} dari pangkalnya, searah sumbu y lokal
  slope: putaran sudut batang {member} sejauh {at} dari pangkalnya, berlawanan arah jarum jam
  plan: Gaya-gaya sebenarnya dihitung lebih dahulu dengan statika. Setiap perpindahan lalu dihitung dengan beban satuan.
  plan_indeterminate: Gaya-gaya sebenarnya dihitung lebih dahulu dengan metode gaya. Setiap perpindahan lalu dihitung
    dengan beban satuan.
  unit_load: Beban satuan untuk {name}
  not_asked: Tidak ada perpindahan yang ditanyakan, sehingga dihitung perpindahan terbesar di titik buhul atau tengah
    bentang.
  apply: Untuk menghitung {name}, yaitu {what}, hilangkan beban dan pasang {load} di sana. Reaksinya berindeks u,
    dan gaya dalamnya ditulis dengan huruf kecil.
  unit_ux: gaya satuan ke kanan
  unit_uy: gaya satuan ke atas
  unit_rz: momen satuan berlawanan arah jarum jam
  unit_slope: momen satuan berlawanan arah jarum jam
  unit_deflection: gaya satuan tegak lurus batang
  on_primary: Sembarang gaya yang mengimbanginya boleh dipakai, sehingga beban ini dipasang pada struktur dasar.
  unit_figure: Beban satuan
  sum: Persamaan kerja untuk {name}
  sum_why: Kerja luar beban satuan pada perpindahan sebenarnya sama dengan kerja gaya dalamnya pada deformasi sebenarnya.
  positive: 'Hasilnya positif, sehingga perpindahan searah dengan beban satuan: {what} adalah {amount}.'
  negative: 'Hasilnya negatif, sehingga perpindahan berlawanan arah dengan beban satuan: {what} adalah {amount}.'
  zero: 'Jumlahnya nol: {what} adalah {amount}.'
  either: 'Hasil positif searah dengan beban satuan, dan hasil negatif berlawanan arah: {what} adalah {amount}.'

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

areas:
  meaning: luas bagian {number} dari bidang $M/EI$
  step: Bidang $M/EI$ per bagian
  none: Tidak ada yang melenturkan balok, sehingga bidangnya kosong dan balok tetap lurus.
  why: 'Gambar momen setiap gaya secara terpisah, dibagi $EI$, agar setiap bagian berbentuk baku: momen terpusat memberi
    persegi panjang, gaya terpusat memberi segitiga, dan beban merata memberi parabola cekung.'
  from_right: Di dekat ujung kanan, paling mudah meninjau gaya di kanan potongan.
  stretches: Di setiap perletakan, sendi, atau perubahan penampang, bagian-bagian dimulai lagi dari momen dan gaya
    lintang di situ.
  heat: Suhu menambah persegi panjang setinggi $α ΔT/h$, untuk penampang setinggi $h$ yang sisi bawahnya lebih panas
    sebesar $ΔT$.
  rigid: Ujung kaku tidak mempunyai luas.
  formulas: Bentuk berderajat $n$ dengan alas $b$ dan tinggi $y$ mempunyai luas $by/(n + 1)$, dan titik beratnya berjarak
    $b/(n + 2)$ dari sisi tingginya.
  figure: Bidang $M/EI$ per bagian
  figure_later: Bidang $M/EI$ per bagian, digambar menurut reaksi yang diperoleh di bawah
  part: Bagian
  shape: Bentuk
  height: Tinggi $y$
  area: Luas
  centroid: Titik berat $x̄$
  rectangle: persegi panjang
  thermal: persegi panjang (suhu)
  triangle: segitiga
  parabola: parabola cekung
  cubic: kubik cekung
  spandrel: kurva cekung derajat {degree}
  settled: 'Setelah reaksi diketahui, besaran berikut dapat dihitung:'
  cut_short: 'Bidang dipotong di titik itu, sehingga tersisa bagian berikut:'

moment_area:
  name: metode luas bidang momen
  deviation: tinggi {far} di atas garis singgung di {near}
  theorems: Garis singgung acuan
  theorems_why: 'Tinjau dua titik $i$ dan $j$ tanpa sendi di antaranya. **Teorema pertama:** dari kiri ke kanan, putaran
    sudut bertambah sebesar luas bidang $M/EI$ di antara keduanya. **Teorema kedua:** simpangan $t_{j/i}$, yaitu tinggi
    $j$ di atas garis singgung di $i$, sama dengan momen statis luas itu terhadap $j$. Jadi, dengan $j$ di kanan:'
  tangent: 'Tarik garis singgung di {near}. Simpangan {far} dari garis itu adalah jumlah setiap luas dikalikan jarak
    titik beratnya ke {far}:'
  conditions: Penerapan teorema
  conditions_why: 'Perletakan menentukan letak garis singgung:'
  conditions_with_reactions: 'Perletakan menentukan letak garis singgung, dan memberi persamaan yang tidak diberikan
    statika:'
  first: 'Teorema pertama, dari {near} ke {far}:'
  second: 'Teorema kedua, untuk {far} terhadap garis singgung di {near}:'
  values: Putaran sudut dan lendutan
  read_slope: Putaran sudut di {place} berselisih dengan putaran sudut di {near} sebesar luas di antara keduanya.
  read_deflection: Untuk lendutan di {place}, ikuti garis singgung di {near} lalu tambahkan simpangannya.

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

moment_distribution:
  name: metode distribusi momen (Cross)
  joints: Titik buhul dan pergoyangan
  joints_why: Titik {nodes} bebas berputar. Mula-mula putarannya dikunci, lalu dilepas berulang kali sampai momennya
    seimbang.
  many_joints: Ada {count} titik buhul yang bebas berputar. Mula-mula putarannya dikunci, lalu dilepas berulang kali
    sampai momennya seimbang.
  no_joints: Tidak ada titik buhul yang perlu diseimbangkan.
  hinges: Ujung bersendi berputar sendiri, sehingga diseimbangkan sebagai titik tersendiri.
  pinned: Momen ujung di {nodes} sudah diketahui, sehingga ujung itu cukup dilepas sekali dan dibiarkan sebagai sendi.
  all_known: Semua momen ujung diperoleh dari statika, sehingga tidak ada yang perlu didistribusikan.
  factors: Kekakuan dan faktor distribusi
  stiffness_why: Kekakuan $K$ suatu ujung adalah momen yang memutarnya sebesar satu satuan sudut.
  far_held: 'Bila ujung jauh terkunci, $K = 4EI/L$, dan setengah momennya diinduksikan ke ujung itu: $COF = ½$.'
  far_pinned: Bila ujung jauh sendi, $K = 3EI/L$, dan tidak ada momen induksi.
  spring_share: Pegas rotasi dihitung sebagai satu batang tambahan dengan kekakuan $k$.
  factors_why: Ujung-ujung pada satu titik berputar bersama, sehingga masing-masing memikul bagian $DF = K/(ΣK)$ dari
    momen pada titik itu.
  released: Melepas ujung sendi sampai momennya yang diketahui menginduksikan setengah perubahannya ke ujung lain.
  moved: Putaran sumbu paksa $ψ$, atau putaran perletakan $θ$, menimbulkan momen pada ujung yang terkunci.
  adjusted: 'Jadi momen awal ujung-ujung ini adalah:'
  distribution: Distribusi momen
  held: 'Kasus 0: beban, tanpa pergoyangan'
  held_why: Setiap pergoyangan ditahan oleh sebuah penahan khayal.
  table_why: 'Pada setiap siklus semua titik diseimbangkan: jumlah momen barunya dibalik tandanya dan dibagi menurut
    $DF$. Setengah dari setiap bagian lalu diinduksikan ke ujung jauh, kecuali bila ujung itu sendi, sehingga timbul
    ketidakseimbangan baru yang lebih kecil.'
  parts: Momen awal terdiri atas suku-suku yang tidak sejenis, sehingga setiap jenis memiliki tabel sendiri, dan hasilnya
    dijumlahkan.
  multiples: Isi tabel adalah kelipatan {unit}.
  unit: Momen dinyatakan dalam {unit}.
  rounded: Setiap nilai dibulatkan ke {step}, yaitu {digits} angka penting untuk nilai terbesar; setelah {count} siklus
    tidak ada lagi yang perlu diseimbangkan.
  broken_off: Simbol tidak dapat dibulatkan, sehingga tabel tidak akan berakhir. Berikut siklus-siklus pertamanya
    dalam huruf, dengan $U$ jumlah momen awal pada suatu titik.
  couple_column: Momen luar pada titik buhul ditulis dengan tanda terbalik, sehingga jumlah pada titik yang seimbang
    adalah nol.
  first_columns: Berikut kolom-kolom pertama dari {count} kolomnya.
  row_joint: Titik
  row_end: Ujung
  row_factor: $DF$
  row_start: $FEM$
  row_balance: Distribusi {number}
  row_carry: Induksi
  row_sum: Jumlah
  row_limit: Limit eksak
  spring: pegas
  couple: momen luar
  balanced: 'Semua titik sudah seimbang, sehingga setiap momen penyeimbang $S$ nol dan momen awal tidak berubah:'
  nothing_to_distribute: 'Karena tidak ada titik yang perlu diseimbangkan, momen awal tidak berubah:'
  limit_why: '**Limit eksak.** Tanpa pembulatan, momen penyeimbang suatu titik membentuk deret geometri; sebut jumlahnya
    $S$. Deret itu berawal dari momen tak seimbang pertama $U$ pada titik tersebut:'
  limit_again: '**Limit eksak.** Momen tak seimbang pertamanya adalah:'
  one_balance: 'Tidak ada momen induksi ke titik yang berputar, sehingga deretnya berhenti pada suku pertama:'
  totals: 'Pada akhirnya $S$ meniadakan $U$ dan seluruh momen induksi, yaitu setengah dari bagian $S$ setiap titik
    tetangga:'
  totals_again: 'Jumlah momen penyeimbang memenuhi:'
  limit_moments: 'Setiap ujung memikul momen awalnya, bagiannya dari $S$ titiknya sendiri, dan setengah bagian ujung
    jauhnya. Nilai inilah yang didekati oleh tabel, dan yang dipakai selanjutnya:'
  limit_moments_again: 'Jadi momen ujung kasus ini adalah:'
  holding_storey: '**Gaya penahan.** Penahan memikul beban horizontal yang tidak dipikul oleh gaya lintang kolom.
    $F_ij$ adalah gaya yang menahan pergoyangan $i$ pada kasus $j$, positif searah pergoyangan itu:'
  holding_work: '**Gaya penahan.** $F_ij$ adalah gaya yang menahan pergoyangan $i$ pada kasus $j$, positif searah
    pergoyangan itu. Berikan satu satuan pergoyangan pada rangka bersendi: jumlah kerja $F$, momen ujung, serta beban
    dan pegas adalah nol.'
  holding_again: 'Gaya penahan pada kasus ini:'
  sway_case: 'Kasus {number}: pergoyangan {sway} saja'
  sway_why: Hilangkan beban, kunci semua titik, lalu berikan pergoyangan {sway} dengan besar sembarang.
  others_held: Pergoyangan lainnya tetap nol.
  round_size: 'Karena besarnya bebas, dipilih nilai yang menghasilkan momen awal bulat:'
  no_bending: 'Pergoyangan ini tidak melenturkan batang, sehingga diambil satu satuan:'
  correction: Koreksi pergoyangan
  correction_why: Struktur sebenarnya tidak memiliki penahan. Karena itu setiap kasus pergoyangan dikalikan faktor
    $c$ dan dijumlahkan dengan kasus 0, sedemikian sehingga gaya penahannya nol.
  prop_free: 'Gaya penahan {sway} harus nol:'
  superposition: Momen ujung
  superposition_why: 'Superposisi kasus-kasus dengan faktor tersebut:'
  sways: 'Pergoyangan sebenarnya adalah kelipatan yang sama dari pergoyangan percobaan:'
  rotations: Putaran sudut titik buhul
  rotations_why: 'Setiap pelepasan memutar titik sebesar momen penyeimbang dibagi $ΣK$, sehingga seluruhnya:'
  at_end: batang {member} di {node}
  at_spring: pegas di {node}
  in_case: '{meaning}, pada kasus {number}'
  joint: Titik {node} akhirnya seimbang.
  K: kekakuan rotasi {place}
  DF: faktor distribusi {place}
  start: momen pada {place} sebelum titik buhul diseimbangkan, {turn}
  U: momen tak seimbang pertama di {place}, {turn}
  S: jumlah seluruh momen penyeimbang di {place}, {turn}
  F: gaya yang menahan pergoyangan {sway}, searah dengannya
  c: faktor pengali kasus {number} pada struktur sebenarnya
  trial: pergoyangan percobaan pada kasus {number}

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

closing:
  reactions: Reaksi perletakan
  support: Perletakan
  reactions_figure: Beban dan reaksi perletakan
  common_stretch: Karena batang tidak berubah panjang, gaya normal pada {members} tidak dapat ditentukan. Nilai yang
    diberikan adalah limitnya bila $EA$ semua batang sama dan makin besar.
  bars: Gaya batang
  bar: Batang
  tension: tarik
  compression: tekan
  bars_figure: Gaya-gaya batang
  diagrams: Gaya-gaya dalam
  along: 'Potongan sejauh $x$ dari pangkal setiap batang memberikan:'
  N_figure: Bidang gaya normal
  V_figure: Bidang gaya lintang
  M_figure: Bidang momen
  tension_side: '{what}, digambar pada sisi tarik'
  compression_side: '{what}, digambar pada sisi tekan'
  key_values: Momen mencapai nilai ekstrem di ujung, di bawah beban terpusat, atau di tempat $V = 0$. Momen berganti
    tanda di titik balik.
  M_max: $M$ maksimum
  M_min: $M$ minimum
  contraflexure: Titik balik di
  depends: bergantung pada simbol
  amount_at: '{amount} di {at}'
  places: '{places}'
  largest_M: Momen dengan nilai mutlak terbesar adalah {amount}, pada {place}.
  largest_V: Gaya lintang dengan nilai mutlak terbesar adalah {amount}, pada {place}.
  largest_deflection: Lendutan terbesar tegak lurus batang adalah {amount}, pada {place}.
  movements: Perpindahan dan bentuk deformasi
  joints_still: Tidak ada titik buhul yang berpindah.
  deflected_figure: Bentuk deformasi (diperbesar)
  answers: Nilai yang ditanyakan
  answer: '{what} adalah {amount}.'
  jump: '{what} adalah {before} tepat sebelum titik itu, dan {after} tepat sesudahnya.'
  no_rotation: '{what} tidak memiliki satu nilai, karena semua batang bersendi di sana dan berputar sendiri-sendiri.'
  segment: '**{member}**, untuk $x$ dari {limits}:'
  along_rounded: 'Potongan sejauh $x$ dari pangkal setiap batang memberikan, dalam desimal:'
  caption: '{what}'
  end_values: 'Nilai di pangkal (1) dan ujung (2) setiap batang:'
  in_level: '{what} pada batang mendatar'
  in_others: '{what} pada batang lainnya'

stresses:
  sections: Sifat penampang
  every_member: semua batang
  rectangle: Penampang {members} berbentuk persegi panjang. Titik beratnya terletak $ȳ$ di atas serat bawah.
  circle: Penampang {members} berbentuk lingkaran. Titik beratnya terletak $ȳ$ di atas serat bawah.
  isection: Penampang {members} berbentuk I, tersusun dari tiga pelat. Titik beratnya terletak $ȳ$ di atas serat bawah.
  tee: Penampang {members} berbentuk T, tersusun dari dua pelat. Titik beratnya terletak $ȳ$ di atas serat bawah.
  plates: Setiap pelat berpusat pada ketinggian $y_i$, dengan luas $A_i = b_i h_i$ dan $I_i = b_i h_i^3/12$ terhadap
    pusatnya sendiri. Teorema sumbu sejajar memindahkan setiap $I_i$ ke titik berat penampang.
  part: Pelat
  flange: Sayap
  web: Badan
  top_flange: Sayap atas
  bottom_flange: Sayap bawah
  moduli:
    one: Serat atas dan serat bawah sama jauhnya dari titik berat, sehingga modulus penampangnya sama.
    other: Modulus penampang untuk setiap serat terluar adalah $I$ dibagi jaraknya dari titik berat.
  top_index: atas
  bottom_index: bawah
  title: Tegangan
  why: Tegangan normal terbesar terjadi di serat terluar. Dengan tarik positif, besarnya $N/A + M/S$ di serat bawah, yang
    tertarik oleh momen positif, dan $N/A - M/S$ di serat atas. Jarak $x$ diukur dari pangkal setiap batang.
  why_axial: Tanpa lentur, tegangan di seluruh penampang adalah $N/A$. Tarik bertanda positif.
  units: Di sini gaya dinyatakan dalam {force} dan panjang dalam {length}.
  tension: tarik
  compression: tekan
  worked: 'Tegangan {kind} terbesar pada {member} terjadi {place}:'
  at: di $x =$ {at}
  all_along: di sepanjang batang
  top_face: '{where}, serat atas'
  bottom_face: '{where}, serat bawah'
  member: Batang
  tension_heading: Tarik
  compression_heading: Tekan
  place: Letak
  verdict: Memenuhi
  met: ya
  not_met: '**tidak**'
  open: bergantung pada simbol
  others: '{count} lainnya'
  largest: Tegangan terbesar adalah {amount}, pada {member}, {place}.
  largest_open: Letak tegangan terbesar bergantung pada simbol.
  stress_met: Tegangan izin {limit} **tidak terlampaui**.
  stress_met_in_part: Tegangan izin {limit} tidak terlampaui pada batang-batang di atas.
  stress_not_met: Tegangan izin {limit} **terlampaui** pada {members}.
  stress_open: Terlampaui atau tidaknya tegangan izin {limit} bergantung pada nilai simbol.
  unchecked: Tegangan pada {members} **tidak diperiksa**, karena penampangnya tidak diberikan.
  no_section: Tegangan izin {limit} **tidak dapat diperiksa**, karena penampang batang yang memikul beban tidak
    diberikan.
  deflection_title: Batas lendutan
  spans: Satu bentang adalah bagian lurus dari satu perletakan atau titik buhul ke yang berikutnya. Lendutannya diukur tegak
    lurus bentang, dari garis yang menghubungkan kedua ujungnya, atau dari ujung yang disebut jika hanya ujung itu yang
    menahannya.
  truss_spans: Batas ini diterapkan pada perpindahan vertikal titik buhul, di setiap bentang antarperletakan dan di
    setiap kantilever.
  no_spans: Batas lendutan **tidak dapat diperiksa**, karena bentang mendatar rangka batang ini tidak dapat ditentukan.
  span: Bentang
  from_end: '{span}, dari {end}'
  length: Panjang
  deflection: Lendutan terbesar
  limit: Batas
  in_member: '{member}, $x =$ {at}'
  deflection_met: Batas lendutan **terpenuhi**.
  deflection_not_met: Batas lendutan **tidak terpenuhi** pada {spans}.
  deflection_open: Terpenuhi atau tidaknya batas lendutan bergantung pada nilai simbol.

checks:
  equilibrium: Kontrol keseimbangan
  equilibrium_why: 'Reaksi harus mengimbangi beban. Dengan momen berlawanan arah jarum jam terhadap {node}:'
  numeric: Kontrol dengan metode kekakuan numerik
  numeric_why: Struktur dihitung ulang secara terpisah dengan metode kekakuan numerik, lalu {count} hasil dibandingkan.
  at_values: Simbol diberi dua kelompok nilai; tabel ini untuk {values}.
  by_hand: Penyelesaian ini
  by_core: Numerik
  agree: 'Semuanya sesuai: selisih relatif terbesar adalah {error}.'
  agree_fully: Semuanya sesuai sampai angka terakhir.
  turn: Di sini momen dan putaran sudut positif berlawanan arah jarum jam.

figures:
  crowded: Sebagian label tidak muat di sini; lihat tabel.
  tension: tarik (+)
  compression: tekan (−)
  unloaded: batang nol
  units: Gaya dalam {force}, momen dalam {moment}.

surveys:
  determinate: Struktur ini stabil dan statis tertentu.
  indeterminate: Struktur ini stabil dan statis tak tentu berderajat {degree}.
  unsolvable: '**Dalam keadaan ini, struktur tidak dapat diselesaikan.**'
  comparison: Perbandingan metode
  applying: Metode yang berlaku
  applying_why: Setiap metode dikerjakan dengan caranya sendiri dan dikontrol secara numerik. Bilangan anu yang dihitung
    adalah yang harus diselesaikan secara simultan.
  method: Metode
  unknowns: Bilangan anu
  common: Jawaban yang sama
  common_why: Semua metode memberikan reaksi, gaya ujung, dan perpindahan yang persis sama. Gaya positif ke kanan
    dan ke atas, dan momen berlawanan arah jarum jam.
  not_applying: Metode yang tidak berlaku
  objection: '**{method}:** {reason}.'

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
