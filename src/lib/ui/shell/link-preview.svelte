<script lang="ts">
  type Props = { origin: string; title?: string; description?: string };
  let {
    origin,
    title = 'DeepCritical: could an existing drug treat something new?',
    description = 'Ask whether an existing drug could treat a condition, and get a graded answer with a quote for every finding.',
  }: Props = $props();
</script>

<svelte:head>
  <meta name="description" content={description} />
  <meta property="og:type" content="website" />
  <meta property="og:site_name" content="DeepCritical" />
  <meta property="og:title" content={title} />
  <meta property="og:description" content={description} />
  <meta property="og:image" content="{origin}/preview.png" />
  <meta property="og:image:width" content="1200" />
  <meta property="og:image:height" content="630" />
  <meta property="og:image:alt" content="DeepCritical: graded answers, with a quote for every finding" />
  <meta name="twitter:card" content="summary_large_image" />
</svelte:head>
