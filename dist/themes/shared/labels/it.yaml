# Italian, translated by a language model.
skip: Vai al testo
contents: Indice
close: Chiudi
links: Collegamenti
breadcrumbs: Percorso di navigazione
outline: In questa pagina
children: In questa sezione
pager: Pagina precedente e successiva
previous: Precedente
next: Successivo
edit: Modifica questa pagina
dark: Colori scuri
copy: Copia il codice
copied: Copiato
anchor: Link a questa sezione
repository: Repository dei sorgenti
latest: Ultimi articoli
posts: Articoli
no_posts: Non c’è ancora nulla.
untitled: Senza titolo
page: Pagina
newer: Più recente
older: Meno recente
tags: Tag
no_tags: Nessun articolo ha ancora un tag.
subscribe: Iscriviti al feed
search: Cerca
search_empty: Nessun risultato
search_count: 'Risultati:'
search_more: Altri risultati
search_failed: Impossibile caricare la ricerca
search_loading: Ricerca in corso…
not_found: Pagina non trovata
not_found_text: A questo indirizzo non c’è nulla. La pagina potrebbe essere stata spostata, o il link potrebbe contenere un errore.
home: Pagina iniziale
print: Tutte le pagine, per la stampa
full_size: Mostra a grandezza naturale
version: Versione
version_old: Questa è una versione precedente.
version_current: Vai alla versione attuale.
footnotes: Note a piè di pagina
callout_note: Nota
callout_tip: Suggerimento
callout_important: Importante
callout_warning: Avvertenza
callout_caution: Attenzione
callout_abstract: Sommario
callout_info: Informazione
callout_success: Successo
callout_question: Domanda
callout_failure: Insuccesso
callout_danger: Pericolo
callout_bug: Bug
callout_example: Esempio
callout_quote: Citazione
callout_details: Dettagli
