<script lang="ts">
  const FIELDS = [
    { name: 'all', label: 'All of these words' },
    { name: 'phrase', label: 'This exact phrase' },
    { name: 'any', label: 'Any of these words' },
    { name: 'none', label: 'None of these words' },
    { name: 'title', label: 'Words in the title' },
    { name: 'author', label: 'Authors', placeholder: 'Wong JS; Michael B Eisen' },
    { name: 'affiliation', label: 'Affiliation' },
    { name: 'subject', label: 'Subject', placeholder: 'neuroscience' },
    { name: 'from', label: 'From', placeholder: '2020 or 2020-03-15' },
    { name: 'to', label: 'To', placeholder: '2024 or 2024-06' },
    { name: 'venue', label: 'Server or journal', placeholder: 'medRxiv' },
  ];
</script>

<form action="/library/advanced">
  {#each FIELDS as { name, label, placeholder } (name)}
    <label>{label}<input {name} {placeholder} autocapitalize="off" /></label>
  {/each}
  <div>
    <label for="sort">Order</label>
    <select id="sort" name="sort">
      <option value="newest">Newest first</option>
      <option value="relevance">Most relevant</option>
    </select>
  </div>
  <button class="button primary">Search</button>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 0.9rem 1rem;
    margin-bottom: 0.5rem;
  }
  label,
  div {
    display: grid;
    gap: 0.25rem;
    font-size: var(--text-sm);
    font-weight: 500;
  }
  input,
  select {
    width: 100%;
    height: 2.6rem;
    padding-inline: 0.75rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-sm);
    background: var(--surface);
    color: var(--text);
    font: 1rem var(--font);
  }
  input::placeholder {
    color: var(--muted);
  }
  button {
    grid-column: 1 / -1;
    justify-self: start;
    padding-inline: 1.5rem;
  }
</style>
