# Indonesian, translated by a language model.
skip: Langsung ke teks
contents: Daftar isi
close: Tutup
links: Tautan
breadcrumbs: Jejak navigasi
outline: Di halaman ini
children: Di bagian ini
pager: Halaman sebelumnya dan berikutnya
previous: Sebelumnya
next: Berikutnya
edit: Sunting halaman ini
dark: Warna gelap
copy: Salin kode
copied: Tersalin
anchor: Tautan ke bagian ini
repository: Repositori sumber
latest: Tulisan terbaru
posts: Tulisan
no_posts: Belum ada apa-apa di sini.
untitled: Tanpa judul
page: Halaman
newer: Lebih baru
older: Lebih lama
tags: Tag
no_tags: Belum ada tulisan yang diberi tag.
subscribe: Berlangganan umpan
search: Cari
search_empty: Tidak ada hasil
search_count: 'Hasil:'
search_more: Hasil lainnya
search_failed: Pencarian tidak dapat dimuat
search_loading: Mencari…
not_found: Halaman tidak ditemukan
not_found_text: Tidak ada apa pun di alamat ini. Halaman mungkin sudah dipindahkan, atau tautannya salah ketik.
home: Beranda
print: Semua halaman, untuk dicetak
full_size: Lihat ukuran penuh
version: Versi
version_old: Ini versi lama.
version_current: Buka versi terkini.
footnotes: Catatan kaki
callout_note: Catatan
callout_tip: Kiat
callout_important: Penting
callout_warning: Peringatan
callout_caution: Hati-hati
callout_abstract: Ringkasan
callout_info: Info
callout_success: Berhasil
callout_question: Pertanyaan
callout_failure: Gagal
callout_danger: Bahaya
callout_bug: Bug
callout_example: Contoh
callout_quote: Kutipan
callout_details: Rincian
