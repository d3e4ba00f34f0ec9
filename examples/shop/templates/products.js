document.getElementById("get-products").addEventListener("click", async () => {
  const target = document.getElementById("products");
  const search = query && "?" + new URLSearchParams({ q: query });
  const response = await fetch("/products" + search).catch(() => null);
  if (response?.ok) {
    target.innerHTML = await response.text();
  } else {
    target.innerHTML = '<p class="muted">The products could not be loaded.</p>';
  }
});
