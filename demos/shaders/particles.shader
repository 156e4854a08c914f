// Sparks that add light, so that their order does not matter. A material may choose otherwise.
Shader "slblend/Particles" {
    Properties {
        _MainTex ("Spark", 2D) = "white" {}
        [Enum(UnityEngine.Rendering.BlendMode)] _SrcBlend ("Source factor", Float) = 5
        [Enum(UnityEngine.Rendering.BlendMode)] _DstBlend ("Destination factor", Float) = 1
    }
    Category {
        Tags { "Queue" = "Transparent" }
        Blend [_SrcBlend] [_DstBlend]
        ColorMask RGB
        ZWrite Off
        SubShader {
            Pass {
                Name "Sparks"
                SetTexture [_MainTex] { combine texture * primary }
            }
        }
    }
}
