redundants:
  title: Pilihan gaya kelebihan
  explained: Setiap pilihan di bawah ini menyisakan struktur dasar yang stabil. Beban hitungnya adalah dua kali banyaknya
    integral yang tidak nol, ditambah reaksi yang harus dihitung sebelum momen dapat ditulis.
  column: Gaya kelebihan
  integrals: Integral
  reactions: Reaksi
  effort: Beban hitung
