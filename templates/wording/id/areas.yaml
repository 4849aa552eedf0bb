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
