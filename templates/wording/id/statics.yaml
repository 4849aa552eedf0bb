statics:
  shears: Gaya lintang ujung
  shears_why: Tinjau setiap batang sebagai benda bebas. Gaya lintang ujungnya adalah $V_0$, yaitu gaya lintang balok
    sederhana dengan beban yang sama (dari momen terhadap ujung lainnya), ditambah gaya lintang yang mengimbangi kedua
    momen ujungnya.
  free_bodies: Diagram benda bebas batang
  joints: Gaya normal dan reaksi
  joints_why: Setiap titik buhul seimbang di bawah beban, reaksi, dan gaya ujung batang-batangnya. $H$ ke kanan, $V$
    ke atas, dan $M$ {turn}; $N$ adalah gaya tarik di pangkal batang.
  springs: 'Pegas melawan perpindahan titik buhulnya:'
  components: 'Komponen reaksi perletakan miring:'
  joint_x: Titik {node}, $ΣF_x = 0$.
  joint_y: Titik {node}, $ΣF_y = 0$.
  joint_rz: Titik {node}, $ΣM = 0$.
  common_stretch: Statika belum menentukan gaya normal pada {members}. Dengan $EA$ yang sama, sebesar apa pun, perubahan
    panjangnya harus sesuai dengan perletakannya.
  zeros: Langsung terlihat bahwa {names} bernilai nol, karena tidak ada yang perlu diimbangi.
  many_zeros: Langsung terlihat bahwa {count} bilangan anu bernilai nol, karena tidak ada yang perlu diimbangi.
