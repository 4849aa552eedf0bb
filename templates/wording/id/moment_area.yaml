moment_area:
  name: metode luas bidang momen
  deviation: tinggi {far} di atas garis singgung di {near}
  theorems: Garis singgung acuan
  theorems_why: 'Tinjau dua titik $i$ dan $j$ tanpa sendi di antaranya. **Teorema pertama:** dari kiri ke kanan, putaran
    sudut bertambah sebesar luas bidang $M/EI$ di antara keduanya. **Teorema kedua:** simpangan $t_{j/i}$, yaitu tinggi
    $j$ di atas garis singgung di $i$, sama dengan momen statis luas itu terhadap $j$. Jadi, dengan $j$ di kanan:'
  tangent: 'Tarik garis singgung di {near}. Simpangan {far} dari garis itu adalah jumlah setiap luas dikalikan jarak
    titik beratnya ke {far}:'
  conditions: Penerapan teorema
  conditions_why: 'Perletakan menentukan letak garis singgung:'
  conditions_with_reactions: 'Perletakan menentukan letak garis singgung, dan memberi persamaan yang tidak diberikan
    statika:'
  first: 'Teorema pertama, dari {near} ke {far}:'
  second: 'Teorema kedua, untuk {far} terhadap garis singgung di {near}:'
  values: Putaran sudut dan lendutan
  read_slope: Putaran sudut di {place} berselisih dengan putaran sudut di {near} sebesar luas di antara keduanya.
  read_deflection: Untuk lendutan di {place}, ikuti garis singgung di {near} lalu tambahkan simpangannya.
