# The words of the home page. The theme's templates/home.tmpl lays them out.
eyebrow: Your new site
headline: A quiet place to think out loud.
introduction: >-
  Write in Markdown, keep your facts in YAML, and push. These words live in
  data/home.yaml: change them, and watch the page follow.
button: { label: Read the blog, url: /blog.html }
latest: 5 # How many posts it lists.

cards:
  - heading: Write
    text: Add a Markdown file to posts/, and it is listed, tagged and in the feed.
  - heading: Preview
    text: Each pull request gets its own copy of the site, to read before it is merged.
  - heading: Publish
    text: Merge, and the site is live. Give a post a time, and it waits for its day.
