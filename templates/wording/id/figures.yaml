figures:
  crowded: Sebagian label tidak muat di sini; lihat tabel.
  tension: tarik (+)
  compression: tekan (−)
  unloaded: batang nol
  units: Gaya dalam {force}, momen dalam {moment}.
