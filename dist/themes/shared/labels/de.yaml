# German, translated by a language model.
skip: Zum Text springen
contents: Inhalt
close: Schließen
links: Links
breadcrumbs: Navigationspfad
outline: Auf dieser Seite
children: In diesem Abschnitt
pager: Vorherige und nächste Seite
previous: Zurück
next: Weiter
edit: Diese Seite bearbeiten
dark: Dunkle Farben
copy: Code kopieren
copied: Kopiert
anchor: Link zu diesem Abschnitt
repository: Quellcode-Repository
latest: Neueste Beiträge
posts: Beiträge
no_posts: Hier gibt es noch nichts.
untitled: Ohne Titel
page: Seite
newer: Neuer
older: Älter
tags: Schlagwörter
no_tags: Noch hat kein Beitrag ein Schlagwort.
subscribe: Feed abonnieren
search: Suchen
search_empty: Keine Treffer
search_count: 'Treffer:'
search_more: Weitere Treffer
search_failed: Die Suche konnte nicht geladen werden
search_loading: Suche läuft…
not_found: Seite nicht gefunden
not_found_text: Unter dieser Adresse gibt es nichts. Vielleicht wurde die Seite verschoben, oder der Link enthält einen Tippfehler.
home: Startseite
print: Alle Seiten zum Drucken
full_size: In voller Größe anzeigen
version: Version
version_old: Dies ist eine ältere Version.
version_current: Zur aktuellen Version.
footnotes: Fußnoten
callout_note: Hinweis
callout_tip: Tipp
callout_important: Wichtig
callout_warning: Warnung
callout_caution: Vorsicht
callout_abstract: Zusammenfassung
callout_info: Info
callout_success: Erfolg
callout_question: Frage
callout_failure: Fehlschlag
callout_danger: Gefahr
callout_bug: Fehler
callout_example: Beispiel
callout_quote: Zitat
callout_details: Details
date_format: D. MMMM YYYY
