import { mount } from "svelte";
import App from "./App.svelte";
import { watchGestures } from "./lib/gestures.svelte";
import "./styles/base.css";
import "./styles/layout.css";

watchGestures();
mount(App, { target: document.body });
