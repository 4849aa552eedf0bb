frame:
  sways: Bila semua titik buhul dianggap sendi, titik-titik itu dapat berpindah dengan {count} cara bebas tanpa mengubah
    panjang batang, sehingga ada {count} pergoyangan.
  no_sway: Perletakan dan panjang batang yang tetap menahan semua titik buhul, sehingga tidak ada pergoyangan.
  mode: '{sway} adalah {meaning}.'
  mode_chords: 'Putaran sumbu batang akibatnya: {chords}.'
  mode_no_chords: Tidak ada sumbu batang yang berputar.
  mode_figure: Pergoyangan {sway}
  imposed: Titik buhul dipaksa berpindah sebesar {moves}, sehingga sumbu batang berputar {chords}.
  imposed_swaying: Di luar pergoyangan, titik buhul dipaksa berpindah sebesar {moves}, yang menambah {chords}.
  overhangs: Kantilever
  overhangs_why: '{members} adalah kantilever, sehingga momennya diperoleh dari statika: beban dikalikan lengannya.
    Momen dan beban itu diteruskan ke titik buhul pangkalnya.'
  pinned_moments: 'Bila hanya satu batang yang menahan putaran titik buhul, momen ujungnya langsung diperoleh dari
    keseimbangan titik itu:'
  fixed: Momen primer
  fixed_why: Momen primer adalah momen ujung akibat beban pada batang bila kedua ujungnya dijepit.
  fixed_none: Tidak ada bentang yang melentur oleh bebannya sendiri, sehingga semua momen primer nol.
  fixed_others: Momen primer batang lainnya nol.
  carries: '**{member}** memikul {loads}.'
  load_uniform: beban merata
  load_central: beban terpusat di tengah bentang
  load_point: beban terpusat sejauh $a$ dari pangkal dan $b$ dari ujungnya
  load_couple: momen terpusat sejauh $a$ dari pangkal dan $b$ dari ujungnya
  load_triangle: beban linear, yang ditinjau sebagai segitiga setinggi $w$
  load_partial: beban merata sepanjang $a$ dari salah satu ujung
  load_integral: beban terbagi, yang ditinjau sebagai jumlah beban terpusat $w dx$
  load_gradient: beda suhu, yang menimbulkan kelengkungan $κ = α ΔT/h$
  slanting_point: Hanya komponen tegak lurus batang yang melenturkannya, sehingga $P$ adalah gaya itu dikalikan {share}.
  slanting_length: Hanya komponen tegak lurus batang yang melenturkannya, sehingga $w$ adalah beban itu dikalikan
    {share}.
  slanting_projection: 'Untuk memperoleh $w$, beban dikalikan {share} dua kali: sekali untuk menyebarkannya sepanjang
    batang, dan sekali untuk komponen tegak lurusnya.'
