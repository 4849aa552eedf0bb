working:
  summarised: Struktur ini besar, sehingga setiap langkah yang berulang ditunjukkan dengan contoh dan hasilnya ditabelkan.
  left_out: Sisanya, sebanyak {count}, dikerjakan dengan cara yang sama.
  rows_left_out: Tabel dipotong di sini; uraian lengkap memuat semua barisnya.
  solve_one: 'Dari ({tag}):'
  solve_two: 'Penyelesaian persamaan ({first}) dan ({last}):'
  solve_many: 'Penyelesaian persamaan ({first}) sampai ({last}):'
  solve_all: 'Penyelesaian {count} persamaan tersebut:'
  quantity: Besaran
  value: Nilai
  limits: '{first} s.d. {last}'
  values: Nilai
