# Spanish, translated by a language model.
skip: Saltar al texto
contents: Contenido
close: Cerrar
links: Enlaces
breadcrumbs: Ruta de navegación
outline: En esta página
children: En esta sección
pager: Página anterior y siguiente
previous: Anterior
next: Siguiente
edit: Editar esta página
dark: Colores oscuros
copy: Copiar el código
copied: Copiado
anchor: Enlace a esta sección
repository: Repositorio del código
latest: Últimas entradas
posts: Entradas
no_posts: Aún no hay nada aquí.
untitled: Sin título
page: Página
newer: Más reciente
older: Más antiguo
tags: Etiquetas
no_tags: Ninguna entrada tiene etiquetas todavía.
subscribe: Suscribirse al feed
search: Buscar
search_empty: Sin resultados
search_count: 'Resultados:'
search_more: Más resultados
search_failed: No se pudo cargar la búsqueda
search_loading: Buscando…
not_found: Página no encontrada
not_found_text: No hay nada en esta dirección. Puede que la página se haya movido o que el enlace tenga una errata.
home: Inicio
print: Todas las páginas, para imprimir
full_size: Ver a tamaño completo
version: Versión
version_old: Esta es una versión antigua.
version_current: Ir a la versión actual.
footnotes: Notas al pie
callout_note: Nota
callout_tip: Consejo
callout_important: Importante
callout_warning: Advertencia
callout_caution: Precaución
callout_abstract: Resumen
callout_info: Información
callout_success: Éxito
callout_question: Pregunta
callout_failure: Fallo
callout_danger: Peligro
callout_bug: Error
callout_example: Ejemplo
callout_quote: Cita
callout_details: Detalles
date_format: 'D [de] MMMM [de] YYYY'
