# Korean, translated by a language model.
skip: 본문으로 건너뛰기
contents: 목차
close: 닫기
links: 링크
breadcrumbs: 탐색 경로
outline: 이 페이지의 내용
children: 이 섹션의 내용
pager: 이전 및 다음 페이지
previous: 이전
next: 다음
edit: 이 페이지 편집
dark: 어두운 색상
copy: 코드 복사
copied: 복사됨
anchor: 이 섹션 링크
repository: 소스 저장소
latest: 최신 글
posts: 글
no_posts: 아직 아무것도 없습니다.
untitled: 제목 없음
page: 페이지
newer: 최근 글
older: 지난 글
tags: 태그
no_tags: 아직 태그가 달린 글이 없습니다.
subscribe: 피드 구독
search: 검색
search_empty: 결과 없음
search_count: '결과:'
search_more: 결과 더 보기
search_failed: 검색을 불러오지 못했습니다
search_loading: 검색 중…
not_found: 페이지를 찾을 수 없습니다
not_found_text: 이 주소에는 아무것도 없습니다. 페이지가 이동했거나 링크에 오타가 있을 수 있습니다.
home: 홈
print: 인쇄용 전체 페이지
full_size: 원본 크기로 보기
version: 버전
version_old: 이전 버전입니다.
version_current: 최신 버전으로 이동
footnotes: 각주
callout_note: 참고
callout_tip: 팁
callout_important: 중요
callout_warning: 경고
callout_caution: 주의
callout_abstract: 요약
callout_info: 정보
callout_success: 성공
callout_question: 질문
callout_failure: 실패
callout_danger: 위험
callout_bug: 버그
callout_example: 예시
callout_quote: 인용
callout_details: 자세히
date_format: 'YYYY[년] M[월] D[일]'
