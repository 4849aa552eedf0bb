moment_distribution:
  name: metode distribusi momen (Cross)
  joints: Titik buhul dan pergoyangan
  joints_why: Titik {nodes} bebas berputar. Mula-mula putarannya dikunci, lalu dilepas berulang kali sampai momennya
    seimbang.
  many_joints: Ada {count} titik buhul yang bebas berputar. Mula-mula putarannya dikunci, lalu dilepas berulang kali
    sampai momennya seimbang.
  no_joints: Tidak ada titik buhul yang perlu diseimbangkan.
  hinges: Ujung bersendi berputar sendiri, sehingga diseimbangkan sebagai titik tersendiri.
  pinned: Momen ujung di {nodes} sudah diketahui, sehingga ujung itu cukup dilepas sekali dan dibiarkan sebagai sendi.
  all_known: Semua momen ujung diperoleh dari statika, sehingga tidak ada yang perlu didistribusikan.
  factors: Kekakuan dan faktor distribusi
  stiffness_why: Kekakuan $K$ suatu ujung adalah momen yang memutarnya sebesar satu satuan sudut.
  far_held: 'Bila ujung jauh terkunci, $K = 4EI/L$, dan setengah momennya diinduksikan ke ujung itu: $COF = ½$.'
  far_pinned: Bila ujung jauh sendi, $K = 3EI/L$, dan tidak ada momen induksi.
  spring_share: Pegas rotasi dihitung sebagai satu batang tambahan dengan kekakuan $k$.
  factors_why: Ujung-ujung pada satu titik berputar bersama, sehingga masing-masing memikul bagian $DF = K/(ΣK)$ dari
    momen pada titik itu.
  released: Melepas ujung sendi sampai momennya yang diketahui menginduksikan setengah perubahannya ke ujung lain.
  moved: Putaran sumbu paksa $ψ$, atau putaran perletakan $θ$, menimbulkan momen pada ujung yang terkunci.
  adjusted: 'Jadi momen awal ujung-ujung ini adalah:'
  distribution: Distribusi momen
  held: 'Kasus 0: beban, tanpa pergoyangan'
  held_why: Setiap pergoyangan ditahan oleh sebuah penahan khayal.
  table_why: 'Pada setiap siklus semua titik diseimbangkan: jumlah momen barunya dibalik tandanya dan dibagi menurut
    $DF$. Setengah dari setiap bagian lalu diinduksikan ke ujung jauh, kecuali bila ujung itu sendi, sehingga timbul
    ketidakseimbangan baru yang lebih kecil.'
  parts: Momen awal terdiri atas suku-suku yang tidak sejenis, sehingga setiap jenis memiliki tabel sendiri, dan hasilnya
    dijumlahkan.
  multiples: Isi tabel adalah kelipatan {unit}.
  unit: Momen dinyatakan dalam {unit}.
  rounded: Setiap nilai dibulatkan ke {step}, yaitu {digits} angka penting untuk nilai terbesar; setelah {count} siklus
    tidak ada lagi yang perlu diseimbangkan.
  broken_off: Simbol tidak dapat dibulatkan, sehingga tabel tidak akan berakhir. Berikut siklus-siklus pertamanya
    dalam huruf, dengan $U$ jumlah momen awal pada suatu titik.
  couple_column: Momen luar pada titik buhul ditulis dengan tanda terbalik, sehingga jumlah pada titik yang seimbang
    adalah nol.
  first_columns: Berikut kolom-kolom pertama dari {count} kolomnya.
  row_joint: Titik
  row_end: Ujung
  row_factor: $DF$
  row_start: $FEM$
  row_balance: Distribusi {number}
  row_carry: Induksi
  row_sum: Jumlah
  row_limit: Limit eksak
  spring: pegas
  couple: momen luar
  balanced: 'Semua titik sudah seimbang, sehingga setiap momen penyeimbang $S$ nol dan momen awal tidak berubah:'
  nothing_to_distribute: 'Karena tidak ada titik yang perlu diseimbangkan, momen awal tidak berubah:'
  limit_why: '**Limit eksak.** Tanpa pembulatan, momen penyeimbang suatu titik membentuk deret geometri; sebut jumlahnya
    $S$. Deret itu berawal dari momen tak seimbang pertama $U$ pada titik tersebut:'
  limit_again: '**Limit eksak.** Momen tak seimbang pertamanya adalah:'
  one_balance: 'Tidak ada momen induksi ke titik yang berputar, sehingga deretnya berhenti pada suku pertama:'
  totals: 'Pada akhirnya $S$ meniadakan $U$ dan seluruh momen induksi, yaitu setengah dari bagian $S$ setiap titik
    tetangga:'
  totals_again: 'Jumlah momen penyeimbang memenuhi:'
  limit_moments: 'Setiap ujung memikul momen awalnya, bagiannya dari $S$ titiknya sendiri, dan setengah bagian ujung
    jauhnya. Nilai inilah yang didekati oleh tabel, dan yang dipakai selanjutnya:'
  limit_moments_again: 'Jadi momen ujung kasus ini adalah:'
  holding_storey: '**Gaya penahan.** Penahan memikul beban horizontal yang tidak dipikul oleh gaya lintang kolom.
    $F_ij$ adalah gaya yang menahan pergoyangan $i$ pada kasus $j$, positif searah pergoyangan itu:'
  holding_work: '**Gaya penahan.** $F_ij$ adalah gaya yang menahan pergoyangan $i$ pada kasus $j$, positif searah
    pergoyangan itu. Berikan satu satuan pergoyangan pada rangka bersendi: jumlah kerja $F$, momen ujung, serta beban
    dan pegas adalah nol.'
  holding_again: 'Gaya penahan pada kasus ini:'
  sway_case: 'Kasus {number}: pergoyangan {sway} saja'
  sway_why: Hilangkan beban, kunci semua titik, lalu berikan pergoyangan {sway} dengan besar sembarang.
  others_held: Pergoyangan lainnya tetap nol.
  round_size: 'Karena besarnya bebas, dipilih nilai yang menghasilkan momen awal bulat:'
  no_bending: 'Pergoyangan ini tidak melenturkan batang, sehingga diambil satu satuan:'
  correction: Koreksi pergoyangan
  correction_why: Struktur sebenarnya tidak memiliki penahan. Karena itu setiap kasus pergoyangan dikalikan faktor
    $c$ dan dijumlahkan dengan kasus 0, sedemikian sehingga gaya penahannya nol.
  prop_free: 'Gaya penahan {sway} harus nol:'
  superposition: Momen ujung
  superposition_why: 'Superposisi kasus-kasus dengan faktor tersebut:'
  sways: 'Pergoyangan sebenarnya adalah kelipatan yang sama dari pergoyangan percobaan:'
  rotations: Putaran sudut titik buhul
  rotations_why: 'Setiap pelepasan memutar titik sebesar momen penyeimbang dibagi $ΣK$, sehingga seluruhnya:'
  at_end: batang {member} di {node}
  at_spring: pegas di {node}
  in_case: '{meaning}, pada kasus {number}'
  joint: Titik {node} akhirnya seimbang.
  K: kekakuan rotasi {place}
  DF: faktor distribusi {place}
  start: momen pada {place} sebelum titik buhul diseimbangkan, {turn}
  U: momen tak seimbang pertama di {place}, {turn}
  S: jumlah seluruh momen penyeimbang di {place}, {turn}
  F: gaya yang menahan pergoyangan {sway}, searah dengannya
  c: faktor pengali kasus {number} pada struktur sebenarnya
  trial: pergoyangan percobaan pada kasus {number}
