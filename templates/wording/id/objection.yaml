objection:
  bars: metode ini hanya memperhitungkan lentur, sedangkan {member} adalah batang rangka yang berubah panjang
  stretch: metode ini menganggap panjang batang tetap, sedangkan batang {member} memiliki kekakuan aksial
  shear: metode ini mengabaikan deformasi geser, sedangkan batang {member} memiliki kekakuan geser
  rigid_ends: rumusnya berlaku untuk batang prismatis, sedangkan batang {member} memiliki ujung kaku
