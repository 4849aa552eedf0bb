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
