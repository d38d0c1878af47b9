# Polish, translated by a language model.
skip: Przejdź do treści
contents: Spis treści
close: Zamknij
links: Linki
breadcrumbs: Ścieżka nawigacji
outline: Na tej stronie
children: W tej sekcji
pager: Poprzednia i następna strona
previous: Poprzednia
next: Następna
edit: Edytuj tę stronę
dark: Ciemne kolory
copy: Kopiuj kod
copied: Skopiowano
anchor: Link do tej sekcji
repository: Repozytorium kodu
latest: Najnowsze wpisy
posts: Wpisy
no_posts: Jeszcze nic tu nie ma.
untitled: Bez tytułu
page: Strona
newer: Nowsze
older: Starsze
tags: Tagi
no_tags: Żaden wpis nie ma jeszcze tagu.
subscribe: Subskrybuj kanał
search: Szukaj
search_empty: Brak wyników
search_count: 'Wyniki:'
search_more: Więcej wyników
search_failed: Nie udało się wczytać wyszukiwarki
search_loading: Wyszukiwanie…
not_found: Nie znaleziono strony
not_found_text: Pod tym adresem nic nie ma. Strona mogła zostać przeniesiona albo link zawiera literówkę.
home: Strona główna
print: Wszystkie strony do druku
full_size: Pokaż w pełnym rozmiarze
version: Wersja
version_old: To jest starsza wersja.
version_current: Przejdź do bieżącej wersji.
footnotes: Przypisy
callout_note: Uwaga
callout_tip: Wskazówka
callout_important: Ważne
callout_warning: Ostrzeżenie
callout_caution: Ostrożnie
callout_abstract: Streszczenie
callout_info: Informacja
callout_success: Sukces
callout_question: Pytanie
callout_failure: Niepowodzenie
callout_danger: Niebezpieczeństwo
callout_bug: Błąd
callout_example: Przykład
callout_quote: Cytat
callout_details: Szczegóły
