work:
  origin: $x$ dari
  spring: Pegas berkekakuan $k$ berdeformasi akibat gayanya $R$.
  curvature: Beda suhu melengkungkan batang sebesar $κ = α ΔT/h$.
  strain: Kenaikan suhu meregangkan batang sebesar $ε = α T$.
  misfit: Batang yang terlalu panjang sebesar $e$ seolah-olah memanjang sebanyak itu.
  support: Bila perletakan berpindah sejauh $s$, reaksinya $r$ ikut melakukan kerja.
  diagrams: Setiap integral adalah luas satu bidang (kurung pertama) dikalikan ordinat bidang yang lurus di bawah
    titik beratnya (kurung kedua).
