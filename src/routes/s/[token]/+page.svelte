<script lang="ts">
  import SharedReport from '$lib/ui/share/shared-report.svelte';

  let { data, params } = $props();
</script>

<svelte:head>
  <title>{data.report.question} · DeepCritical</title>
  <meta name="robots" content="noindex" />
</svelte:head>

<main class="column"><SharedReport report={data.report} token={params.token} /></main>
