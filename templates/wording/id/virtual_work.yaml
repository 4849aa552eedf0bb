virtual_work:
  name: metode kerja virtual
  unit_case: akibat beban satuan untuk {target}
  deflection: lendutan batang {member} sejauh {at} dari pangkalnya, searah sumbu y lokal
  slope: putaran sudut batang {member} sejauh {at} dari pangkalnya, berlawanan arah jarum jam
  plan: Gaya-gaya sebenarnya dihitung lebih dahulu dengan statika. Setiap perpindahan lalu dihitung dengan beban satuan.
  plan_indeterminate: Gaya-gaya sebenarnya dihitung lebih dahulu dengan metode gaya. Setiap perpindahan lalu dihitung
    dengan beban satuan.
  unit_load: Beban satuan untuk {name}
  not_asked: Tidak ada perpindahan yang ditanyakan, sehingga dihitung perpindahan terbesar di titik buhul atau tengah
    bentang.
  apply: Untuk menghitung {name}, yaitu {what}, hilangkan beban dan pasang {load} di sana. Reaksinya berindeks u,
    dan gaya dalamnya ditulis dengan huruf kecil.
  unit_ux: gaya satuan ke kanan
  unit_uy: gaya satuan ke atas
  unit_rz: momen satuan berlawanan arah jarum jam
  unit_slope: momen satuan berlawanan arah jarum jam
  unit_deflection: gaya satuan tegak lurus batang
  on_primary: Sembarang gaya yang mengimbanginya boleh dipakai, sehingga beban ini dipasang pada struktur dasar.
  unit_figure: Beban satuan
  sum: Persamaan kerja untuk {name}
  sum_why: Kerja luar beban satuan pada perpindahan sebenarnya sama dengan kerja gaya dalamnya pada deformasi sebenarnya.
  positive: 'Hasilnya positif, sehingga perpindahan searah dengan beban satuan: {what} adalah {amount}.'
  negative: 'Hasilnya negatif, sehingga perpindahan berlawanan arah dengan beban satuan: {what} adalah {amount}.'
  zero: 'Jumlahnya nol: {what} adalah {amount}.'
  either: 'Hasil positif searah dengan beban satuan, dan hasil negatif berlawanan arah: {what} adalah {amount}.'
