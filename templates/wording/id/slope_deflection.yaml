slope_deflection:
  name: metode slope-deflection
  unknowns: Bilangan anu
  rotations: Putaran sudut yang belum diketahui adalah {names}.
  many_rotations: Ada {count} putaran sudut yang belum diketahui, satu di setiap titik yang bebas berputar.
  no_rotations: Tidak ada putaran sudut yang perlu dijadikan bilangan anu.
  held: Perletakan menetapkan {values}.
  pinned: Momen ujung di {nodes} sudah diketahui, sehingga putaran sudut di sana tidak diperlukan.
  members: Persamaan batang
  members_why: 'Momen di ujung dekat $n$ suatu batang ditentukan oleh putaran sudut ujung itu, ujung jauh $f$, dan
    sumbu batangnya:'
  modified_why: 'Bila momen di ujung jauh $f$ diketahui, putaran sudutnya tereliminasi. Melepas ujung itu menginduksikan
    setengah perubahannya ke ujung dekat $n$:'
  modified: momen primer batang {member} di {node} dengan ujung jauh sendi, {turn}
  each_end: 'Untuk setiap ujung:'
  equilibrium: Persamaan keseimbangan
  equilibrium_why: Setiap bilangan anu memiliki satu persamaan keseimbangan; persamaan batang disubstitusikan ke dalamnya.
  joint: '**Titik {node}.** Momen-momen pada titik ini seimbang:'
  hinge: '**Sendi di {node}.** Batang {member} tidak memikul momen di sana:'
  storey: '**Pergoyangan {sway}.** Gaya lintang kolom memikul beban horizontal:'
  sway_work: '**Pergoyangan {sway}.** Berikan satu satuan pergoyangan ini pada rangka bersendi. Momen ujung bekerja
    melalui putaran sumbu batang, beban melalui perpindahannya, dan jumlah kerjanya nol:'
  solution: Penyelesaian
  moments: Momen ujung
  moments_why: 'Substitusi kembali ke persamaan batang:'
  end_rotations: Putaran sudut ujung
  pinned_rotations: 'Putaran sudut ujung sendi diperoleh dari kedua persamaan batangnya:'
