<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import Composer from '$lib/ui/chat/composer.svelte';
  import { setWorkspace, Workspace } from '$lib/ui/chat/workspace.svelte';
  import Sidebar from '$lib/ui/history/sidebar.svelte';

  let { children } = $props();
  const workspace = setWorkspace(new Workspace());

  afterNavigate(({ type }) => {
    workspace.show(page.params.id);
    // A question that was sent before the script had loaded comes back in the address.
    const question = type === 'enter' && !page.params.id && page.url.searchParams.get('ask')?.trim();
    if (question) setTimeout(() => workspace.ask(question, { replaceState: true }));
  });

  // The AI SDK weighs as much as the rest of the page, so it is fetched at the first sign of a visitor.
  let chatStream: Promise<unknown> | undefined;
  function warmUp() {
    chatStream ??= import('$lib/ui/chat/chat-stream').catch(() => undefined);
  }
</script>

<svelte:window onpointermove={warmUp} onpointerdown={warmUp} onkeydown={warmUp} />

<div class="workspace">
  <div class="chat">
    <main class="column">
      <noscript>DeepCritical needs JavaScript to show its research.</noscript>
      {@render children()}
    </main>
    <Composer />
  </div>
  <!-- After the chat, so that the keyboard need not pass every conversation to reach the question. -->
  <Sidebar />
</div>

<style>
  .workspace {
    display: flex;
    flex: 1;
    flex-direction: row-reverse;
  }
  .chat {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  @media screen and (min-width: 64rem) {
    .workspace {
      --sidebar-width: 17rem;
    }
  }
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
  }
</style>
