# Turkish, translated by a language model.
skip: Metne geç
contents: İçindekiler
close: Kapat
links: Bağlantılar
breadcrumbs: Gezinme yolu
outline: Bu sayfada
children: Bu bölümde
pager: Önceki ve sonraki sayfa
previous: Önceki
next: Sonraki
edit: Bu sayfayı düzenle
dark: Koyu renkler
copy: Kodu kopyala
copied: Kopyalandı
anchor: Bu bölümün bağlantısı
repository: Kaynak deposu
latest: Son yazılar
posts: Yazılar
no_posts: Burada henüz bir şey yok.
untitled: Başlıksız
page: Sayfa
newer: Daha yeni
older: Daha eski
tags: Etiketler
no_tags: Henüz etiketli yazı yok.
subscribe: Akışa abone ol
search: Ara
search_empty: Sonuç yok
search_count: 'Sonuçlar:'
search_more: Daha fazla sonuç
search_failed: Arama yüklenemedi
search_loading: Aranıyor…
not_found: Sayfa bulunamadı
not_found_text: Bu adreste bir şey yok. Sayfa taşınmış ya da bağlantı yanlış yazılmış olabilir.
home: Ana sayfa
print: Yazdırmak için tüm sayfalar
full_size: Tam boyutta göster
version: Sürüm
version_old: Bu eski bir sürüm.
version_current: Güncel sürüme git.
footnotes: Dipnotlar
callout_note: Not
callout_tip: İpucu
callout_important: Önemli
callout_warning: Uyarı
callout_caution: Dikkat
callout_abstract: Özet
callout_info: Bilgi
callout_success: Başarılı
callout_question: Soru
callout_failure: Başarısız
callout_danger: Tehlike
callout_bug: Hata
callout_example: Örnek
callout_quote: Alıntı
callout_details: Ayrıntılar
