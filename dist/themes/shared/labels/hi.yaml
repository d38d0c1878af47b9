# Hindi, translated by a language model.
skip: सीधे पाठ पर जाएँ
contents: विषय-सूची
close: बंद करें
links: लिंक
breadcrumbs: नेविगेशन पथ
outline: इस पृष्ठ पर
children: इस खंड में
pager: पिछला और अगला पृष्ठ
previous: पिछला
next: अगला
edit: यह पृष्ठ संपादित करें
dark: गहरे रंग
copy: कोड कॉपी करें
copied: कॉपी हो गया
anchor: इस खंड का लिंक
repository: स्रोत रिपॉज़िटरी
latest: नवीनतम लेख
posts: लेख
no_posts: यहाँ अभी कुछ नहीं है।
untitled: शीर्षकहीन
page: पृष्ठ
newer: नया
older: पुराना
tags: टैग
no_tags: अभी किसी लेख में टैग नहीं है।
subscribe: फ़ीड की सदस्यता लें
search: खोजें
search_empty: कोई परिणाम नहीं
search_count: 'परिणाम:'
search_more: और परिणाम
search_failed: खोज लोड नहीं हो सकी
search_loading: खोज जारी है…
not_found: पृष्ठ नहीं मिला
not_found_text: इस पते पर कुछ नहीं है। हो सकता है पृष्ठ कहीं और चला गया हो, या लिंक में गलती हो।
home: मुखपृष्ठ
print: प्रिंट के लिए सभी पृष्ठ
full_size: पूरे आकार में देखें
version: संस्करण
version_old: यह पुराना संस्करण है।
version_current: वर्तमान संस्करण पर जाएँ।
footnotes: पाद-टिप्पणियाँ
callout_note: टिप्पणी
callout_tip: सुझाव
callout_important: महत्वपूर्ण
callout_warning: चेतावनी
callout_caution: सावधान
callout_abstract: सारांश
callout_info: जानकारी
callout_success: सफलता
callout_question: प्रश्न
callout_failure: विफलता
callout_danger: ख़तरा
callout_bug: बग
callout_example: उदाहरण
callout_quote: उद्धरण
callout_details: विवरण
