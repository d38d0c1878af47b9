# Persian, translated by a language model.
skip: رفتن به متن
contents: فهرست
close: بستن
links: پیوندها
breadcrumbs: مسیر صفحه
outline: در این صفحه
children: در این بخش
pager: صفحهٔ قبلی و بعدی
previous: قبلی
next: بعدی
edit: ویرایش این صفحه
dark: رنگ‌های تیره
copy: کپی کد
copied: کپی شد
anchor: پیوند به این بخش
repository: مخزن کد
latest: تازه‌ترین نوشته‌ها
posts: نوشته‌ها
no_posts: هنوز چیزی اینجا نیست.
untitled: بدون عنوان
page: صفحه
newer: جدیدتر
older: قدیمی‌تر
tags: برچسب‌ها
no_tags: هنوز هیچ نوشته‌ای برچسب ندارد.
subscribe: اشتراک در خوراک
search: جستجو
search_empty: نتیجه‌ای پیدا نشد
search_count: 'نتایج:'
search_more: نتایج بیشتر
search_failed: جستجو بارگیری نشد
search_loading: در حال جستجو…
not_found: صفحه پیدا نشد
not_found_text: در این نشانی چیزی نیست. شاید صفحه جابه‌جا شده یا پیوند نادرست باشد.
home: خانه
print: همهٔ صفحه‌ها برای چاپ
full_size: نمایش در اندازهٔ کامل
version: نسخه
version_old: این نسخه قدیمی است.
version_current: به نسخهٔ فعلی بروید.
footnotes: پانویس‌ها
callout_note: یادداشت
callout_tip: نکته
callout_important: مهم
callout_warning: هشدار
callout_caution: احتیاط
callout_abstract: چکیده
callout_info: اطلاعات
callout_success: موفقیت
callout_question: پرسش
callout_failure: شکست
callout_danger: خطر
callout_bug: اشکال
callout_example: مثال
callout_quote: نقل‌قول
callout_details: جزئیات
