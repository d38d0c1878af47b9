# Russian, translated by a language model.
skip: Перейти к тексту
contents: Содержание
close: Закрыть
links: Ссылки
breadcrumbs: Навигационная цепочка
outline: На этой странице
children: В этом разделе
pager: Предыдущая и следующая страницы
previous: Назад
next: Далее
edit: Редактировать страницу
dark: Тёмная тема
copy: Копировать код
copied: Скопировано
anchor: Ссылка на этот раздел
repository: Репозиторий
latest: Последние записи
posts: Записи
no_posts: Здесь пока ничего нет.
untitled: Без названия
page: Страница
newer: Новее
older: Старее
tags: Метки
no_tags: У записей пока нет меток.
subscribe: Подписаться на ленту
search: Поиск
search_empty: Ничего не найдено
search_count: 'Результаты:'
search_more: Ещё результаты
search_failed: Не удалось загрузить поиск
search_loading: Идёт поиск…
not_found: Страница не найдена
not_found_text: По этому адресу ничего нет. Возможно, страница перемещена или в ссылке опечатка.
home: Главная
print: Все страницы для печати
full_size: Открыть в полном размере
version: Версия
version_old: Это старая версия.
version_current: Перейти к текущей версии.
footnotes: Сноски
callout_note: Примечание
callout_tip: Совет
callout_important: Важно
callout_warning: Предупреждение
callout_caution: Осторожно
callout_abstract: Кратко
callout_info: Информация
callout_success: Успех
callout_question: Вопрос
callout_failure: Неудача
callout_danger: Опасно
callout_bug: Ошибка
callout_example: Пример
callout_quote: Цитата
callout_details: Подробности
