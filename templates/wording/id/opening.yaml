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
