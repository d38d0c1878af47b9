# French, translated by a language model.
skip: Aller au texte
contents: Sommaire
close: Fermer
links: Liens
breadcrumbs: Fil d’Ariane
outline: Sur cette page
children: Dans cette section
pager: Pages précédente et suivante
previous: Précédent
next: Suivant
edit: Modifier cette page
dark: Couleurs sombres
copy: Copier le code
copied: Copié
anchor: Lien vers cette section
repository: Dépôt des sources
latest: Derniers articles
posts: Articles
no_posts: Rien pour l’instant.
untitled: Sans titre
page: Page
newer: Plus récent
older: Plus ancien
tags: Étiquettes
no_tags: Aucun article n’a encore d’étiquette.
subscribe: S’abonner au flux
search: Rechercher
search_empty: Aucun résultat
search_count: 'Résultats :'
search_more: Plus de résultats
search_failed: Impossible de charger la recherche
search_loading: Recherche…
not_found: Page introuvable
not_found_text: Il n’y a rien à cette adresse. La page a peut-être été déplacée, ou le lien contient une faute de frappe.
home: Accueil
print: Toutes les pages, à imprimer
full_size: Afficher en taille réelle
version: Version
version_old: Ceci est une ancienne version.
version_current: Aller à la version actuelle.
footnotes: Notes de bas de page
callout_note: Remarque
callout_tip: Astuce
callout_important: Important
callout_warning: Avertissement
callout_caution: Attention
callout_abstract: Résumé
callout_info: Information
callout_success: Réussite
callout_question: Question
callout_failure: Échec
callout_danger: Danger
callout_bug: Bogue
callout_example: Exemple
callout_quote: Citation
callout_details: Détails
