# Arabic, translated by a language model.
skip: انتقل إلى النص
contents: المحتويات
close: إغلاق
links: روابط
breadcrumbs: مسار التنقل
outline: في هذه الصفحة
children: في هذا القسم
pager: الصفحة السابقة والتالية
previous: السابق
next: التالي
edit: تحرير هذه الصفحة
dark: الألوان الداكنة
copy: نسخ الشيفرة
copied: تم النسخ
anchor: رابط إلى هذا القسم
repository: مستودع المصدر
latest: أحدث المقالات
posts: المقالات
no_posts: لا شيء هنا بعد.
untitled: بلا عنوان
page: صفحة
newer: الأحدث
older: الأقدم
tags: الوسوم
no_tags: لا توجد مقالات موسومة بعد.
subscribe: الاشتراك في الخلاصة
search: بحث
search_empty: لا توجد نتائج
search_count: 'النتائج:'
search_more: المزيد من النتائج
search_failed: تعذّر تحميل البحث
search_loading: جارٍ البحث…
not_found: الصفحة غير موجودة
not_found_text: لا يوجد شيء في هذا العنوان. ربما نُقلت الصفحة، أو في الرابط خطأ.
home: الرئيسية
print: كل الصفحات للطباعة
full_size: عرض بالحجم الكامل
version: الإصدار
version_old: هذا إصدار قديم.
version_current: انتقل إلى الإصدار الحالي.
footnotes: الحواشي
callout_note: ملاحظة
callout_tip: نصيحة
callout_important: مهم
callout_warning: تحذير
callout_caution: تنبيه
callout_abstract: ملخص
callout_info: معلومة
callout_success: نجاح
callout_question: سؤال
callout_failure: فشل
callout_danger: خطر
callout_bug: خلل
callout_example: مثال
callout_quote: اقتباس
callout_details: تفاصيل
