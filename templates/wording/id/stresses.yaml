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
