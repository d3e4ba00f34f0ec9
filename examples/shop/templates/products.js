document.getElementById("get-products").addEventListener("click", async () => {
  const target = document.getElementById("products");
  const response = await fetch("/products").catch(() => null);
  if (response?.ok) {
    target.innerHTML = await response.text();
  } else {
    target.innerHTML = '<p class="muted">The products could not be loaded.</p>';
  }
});
