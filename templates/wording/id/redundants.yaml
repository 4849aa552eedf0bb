redundants:
  title: Pilihan gaya kelebihan
  explained: Setiap pilihan di bawah ini menyisakan struktur dasar yang stabil. Bobot hitungannya adalah dua kali
    banyaknya integral yang tidak nol, ditambah banyaknya reaksi yang harus dihitung sebelum momen dapat ditulis.
  column: Gaya kelebihan
  integrals: Integral
  reactions: Reaksi
  effort: Bobot hitungan
