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
  along_rounded: 'Potongan sejauh $x$ dari pangkal setiap batang memberikan, dalam desimal:'
  caption: '{what}'
  end_values: 'Nilai di pangkal (1) dan ujung (2) setiap batang:'
  in_level: '{what} pada batang mendatar'
  in_others: '{what} pada batang lainnya'
