// Tinted glass in two passes: the body covers what lies behind it, and the glint only adds light.
Shader "slblend/Glass" {
    Properties {
        _Tint ("Tint", Color) = (0.3, 0.7, 0.9, 0.4)
    }
    SubShader {
        Tags { "Queue" = "Transparent" }
        ZWrite Off

        CGINCLUDE
        #include "UnityCG.cginc"
        fixed4 _Tint;
        ENDCG

        Pass {
            Name "Body"
            Blend SrcAlpha OneMinusSrcAlpha

            CGPROGRAM
            #pragma vertex vert_img
            #pragma fragment body
            fixed4 body(v2f_img i) : SV_Target { return _Tint; }
            ENDCG
        }
        Pass {
            Name "Glint"
            Blend One One

            CGPROGRAM
            #pragma vertex vert_img
            #pragma fragment glint
            fixed4 glint(v2f_img i) : SV_Target { return saturate(1 - 6 * distance(i.uv, 0.3)); }
            ENDCG
        }
    }
}
