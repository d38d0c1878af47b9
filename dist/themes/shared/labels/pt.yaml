# Portuguese, translated by a language model.
skip: Ir para o texto
contents: Sumário
close: Fechar
links: Links
breadcrumbs: Trilha de navegação
outline: Nesta página
children: Nesta seção
pager: Página anterior e seguinte
previous: Anterior
next: Próxima
edit: Editar esta página
dark: Cores escuras
copy: Copiar o código
copied: Copiado
anchor: Link para esta seção
repository: Repositório do código
latest: Últimas publicações
posts: Publicações
no_posts: Ainda não há nada aqui.
untitled: Sem título
page: Página
newer: Mais recente
older: Mais antiga
tags: Etiquetas
no_tags: Nenhuma publicação tem etiquetas ainda.
subscribe: Assinar o feed
search: Pesquisar
search_empty: Nenhum resultado
search_count: 'Resultados:'
search_more: Mais resultados
search_failed: Não foi possível carregar a pesquisa
search_loading: Pesquisando…
not_found: Página não encontrada
not_found_text: Não há nada neste endereço. A página pode ter sido movida, ou o link pode ter um erro.
home: Início
print: Todas as páginas, para imprimir
full_size: Ver em tamanho real
version: Versão
version_old: Esta é uma versão antiga.
version_current: Ir para a versão atual.
footnotes: Notas de rodapé
callout_note: Nota
callout_tip: Dica
callout_important: Importante
callout_warning: Aviso
callout_caution: Cuidado
callout_abstract: Resumo
callout_info: Informação
callout_success: Sucesso
callout_question: Pergunta
callout_failure: Falha
callout_danger: Perigo
callout_bug: Erro
callout_example: Exemplo
callout_quote: Citação
callout_details: Detalhes
date_format: 'D [de] MMMM [de] YYYY'
