surveys:
  determinate: Struktur ini stabil dan statis tertentu.
  indeterminate: Struktur ini stabil dan statis tak tentu berderajat {degree}.
  unsolvable: '**Dalam keadaan ini, struktur tidak dapat diselesaikan.**'
  comparison: Perbandingan metode
  applying: Metode yang berlaku
  applying_why: Setiap metode dikerjakan dengan caranya sendiri dan dikontrol secara numerik. Bilangan anu yang dihitung
    adalah yang harus diselesaikan secara simultan.
  method: Metode
  unknowns: Bilangan anu
  common: Jawaban yang sama
  common_why: Semua metode memberikan reaksi, gaya ujung, dan perpindahan yang persis sama. Gaya positif ke kanan
    dan ke atas, dan momen berlawanan arah jarum jam.
  not_applying: Metode yang tidak berlaku
  objection: '**{method}:** {reason}.'
