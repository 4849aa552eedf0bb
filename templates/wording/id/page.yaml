page:
  figure: Gambar
  step_by_step: Langkah demi langkah
  next_step: Langkah berikutnya
  show_all: Tampilkan semua
