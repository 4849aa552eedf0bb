choice:
  redundants_named: Metode gaya dipakai karena gaya kelebihannya sudah ditentukan.
  beam_deflection: Metode integrasi dipakai karena yang ditanyakan adalah lendutan atau putaran sudut balok.
  movement: Metode kerja virtual dipakai karena satu perpindahan paling mudah dihitung dengan beban satuan.
  determinate: Struktur ini statis tertentu, sehingga cukup diselesaikan dengan statika.
  fewer_freedoms: Metode kekakuan dipakai karena hanya ada {freedoms} bilangan anu, sedangkan pada metode gaya ada
    {redundants}.
  not_bending_alone: Metode gaya dipakai karena mencakup semua jenis deformasi batang-batang ini.
  few_redundants: Metode gaya dipakai karena hanya ada {count} gaya kelebihan.
  few_movements: Metode slope-deflection dipakai karena tidak memerlukan struktur dasar, dan bilangan anunya ({count})
    tidak lebih banyak daripada metode gaya ({redundants}).
