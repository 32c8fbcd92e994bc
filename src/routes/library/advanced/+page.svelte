<script lang="ts">
  import AdvancedForm from '$lib/ui/library/advanced-form.svelte';
  import SyntaxHelp from '$lib/ui/library/syntax-help.svelte';
</script>

<svelte:head><title>Advanced search · DeepCritical</title></svelte:head>

<h1>Advanced search</h1>
<p>Fill in any of the fields, and a record must match them all. <a href="/library">Back to the library</a></p>
<AdvancedForm />
<SyntaxHelp />

<style>
  p {
    color: var(--muted);
  }
</style>
