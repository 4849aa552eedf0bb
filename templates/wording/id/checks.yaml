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
